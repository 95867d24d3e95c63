using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Ground.Functional.Cli.Tests;

public sealed class MeshCommandTests : IDisposable
{
    private const string Slice = """
        ground: { layers: [{ thickness: 4 m, modulus: 2 MPa, poisson: 0.3, permeability: 1e-8 m/s }] }
        footings: [{ name: "<b>{x}", shape: strip, width: 2 m, depth: 0 m, pressure: 20 kPa }]
        times: [10 d]
        points: [{ depth: 1 m }]
        fem: { refine: 0.5, gauges: [{ name: "<i>", readings: [{ time: 5 d, settlement: 9 mm }] }] }
        """;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public Task The_summary_of_fem_is_unchanged() => Verify(Run.OnText("fem", Slice).Output);

    [Fact]
    public void A_VTU_file_holds_the_same_settlement_as_the_JSON()
    {
        var result = Run.OnText("fem", Slice, "--json", "--vtu", In("a.vtu"), "--report", In("a.html"), "--figures", folder.FullName).Json;
        var piece = XDocument.Load(In("a.vtu")).Descendants("Piece").Single();
        var bytes = Convert.FromBase64String(piece.Descendants("DataArray").Single(array => (string)array.Attribute("Name") == "displacement (m) at 10 d").Value);
        Assert.Equal(12 * (int)result["mesh"]["nodes"], BitConverter.ToInt64(bytes));
        Expect.Close((double)result["footings"][0]["history"][0]["totalMm"], -1000 * BitConverter.ToSingle(bytes, 16), 1e-6);
        Assert.DoesNotMatch("<b>|<i>", File.ReadAllText(In("a.html")));
        Assert.Equal(["plan.svg", "pore-pressure.svg", "profile.svg", "section.svg", "soil-column.svg", "time.svg"], folder.GetFiles("*.svg").Select(file => file.Name).Order());
    }

    [Fact]
    public void The_improved_raft_settles_more_evenly_than_the_plain_one()
    {
        static double Sag(JsonNode result) => (double)result["points"][0]["displacementMm"] - (double)result["points"][3]["displacementMm"];
        Assert.InRange(Sag(Run.Of("fem", Run.Example("raft-improved.yaml"), "--json", "--refine", "0.1").Json) / Sag(Run.Of("fem", Run.Example("raft-plain.yaml"), "--json", "--refine", "0.1").Json), 0, 0.7);
    }

    [Theory]
    [InlineData("shaft-scale-effect.yaml", 3)]
    [InlineData("shaft-field-test.yaml", 11)]
    public void The_shaft_examples_run_on_a_coarse_mesh(string example, int plates)
    {
        var result = Run.Of("shaft", Run.Example(example), "--json", "--refine", "0.3", "--vtu", In("s.vtu"), "--report", In("s.html"), "--lang", "ja").Json;
        Assert.InRange((double)result["scaleExponent"]["normalisedDisplacement"], -1.3, -0.8);
        Assert.Equal(plates, folder.GetFiles("s-*.vtu").Length);
    }

    [Fact]
    public void A_file_that_is_no_checkpoint_is_left_as_it_is()
    {
        File.WriteAllText(In("notes"), "mine");
        Assert.Equal((2, "mine"), (Run.OnText("fem", Slice, "--checkpoint", In("notes")).Exit, File.ReadAllText(In("notes"))));
    }

    [Fact]
    public void Failing_ground_exits_with_1_and_still_gives_its_steps()
    {
        var run = Run.OnText("fem", Slice.Replace("modulus: 2 MPa, poisson: 0.3, permeability: 1e-8 m/s", "unitWeight: 18 kN/m3, hyperbolic: { modulus: 2 MPa, poisson: 0.45, unconfinedStrength: 2 kPa }", StringComparison.Ordinal), "--json");
        var result = JsonNode.Parse(run.Output);
        Assert.Equal((1, false, null), (run.Exit, (bool)result["complete"], result["points"][0]["displacementMm"]));
        Assert.NotEmpty(result["points"][0]["steps"].AsArray());
    }

    [Theory]
    [InlineData("fem", "fem: { domain: [9 m] }", "fem.domain: It needs two sizes")]
    [InlineData("fem", "fem: { rafts: [{ under: F2 }] }", "fem.rafts[0].under")]
    [InlineData("fem", "shaft: { plates: [] }", "Run it with 'ground shaft'")]
    [InlineData("shaft", "shaft: { diameter: 1 m, plates: [{ width: 2 m, depth: 3 m }] }", "shaft.plates[0].width: The plate is wider")]
    [InlineData("element", "element: { sekiguchiOhta: { voidRatio: 2, ocr: 1 }, test: oedometer }", "element.sekiguchiOhta.compressionIndex: It is missing")]
    public void Bad_input_names_its_place(string command, string more, string message)
    {
        var run = Run.OnText(command, $"{more}\n{(command == "element" ? "" : "ground: { layers: [{ modulus: 2 MPa, poisson: 0.3 }] }")}\n{(command == "fem" ? "surcharge: 5 kPa" : "")}");
        Assert.Equal(2, run.Exit);
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_soil_is_fitted_to_the_table_that_an_element_points_to()
    {
        File.WriteAllLines(In("cd.csv"), ["test,cell [kPa],strain [-],q [kPa]", .. from cell in new[] { 50, 200 } from strain in new[] { 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1 }
            select string.Create(CultureInfo.InvariantCulture, $"CD,{cell},{strain},{strain / ((1 / (5e4 * Math.Sqrt(cell / 100.0))) + (strain / (80 + (3 * cell))))}")]);
        File.WriteAllText(In("fit.yaml"), "element: { hyperbolic: { fit: cd.csv, poisson: 0.3 }, test: drainedCompression, cellPressure: 100 kPa, axialStrains: [1%] }");
        Expect.Close(0.01 / ((1 / 5e4) + (0.01 / 380)), (double)Run.Of("element", In("fit.yaml"), "--json").Json["curve"][0]["deviatorKPa"], 0.002);
    }

    [Fact]
    public void A_raft_case_survives_being_written()
    {
        var read = Files.CaseFile.Read(Run.Example("raft-plain.yaml"));
        read = read with { Ground = new([new Layer { Thickness = M(1), K0 = 0.5, Model = HyperbolicSoil.OgataGravel with { Modulus = KPa(3e5), KneeRise = KPa(290) } }, .. read.Ground.Layers]) };
        Assert.Equal(read, Files.CaseFile.Read(Files.InputFile.FromText(Files.CaseFile.ToYaml(read), "again.yaml")));
    }

    private string In(string name) => Path.Combine(folder.FullName, name);
}
