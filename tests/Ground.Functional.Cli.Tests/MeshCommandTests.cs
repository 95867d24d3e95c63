using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Ground.Functional.Files;

namespace Ground.Functional.Cli.Tests;

/// <summary>The finite-element commands: fem, shaft and element.</summary>
public sealed class MeshCommandTests : IDisposable
{
    /// <summary>A strip, which makes a small mesh. Its names are markup that a report must escape.</summary>
    private const string StripCase = """
        ground: { layers: [{ thickness: 4 m, modulus: 2 MPa, poisson: 0.3, permeability: 1e-8 m/s }] }
        footings: [{ name: "<b>{x}", shape: strip, width: 2 m, depth: 0 m, pressure: 20 kPa }]
        times: [10 d]
        points: [{ depth: 1 m }]
        fem: { refine: 0.5, gauges: [{ name: "<i>", readings: [{ time: 5 d, settlement: 9 mm }] }] }
        """;

    private const string ElasticGround = "\nground: { layers: [{ modulus: 2 MPa, poisson: 0.3 }] }";
    private const string LoadedGround = ElasticGround + "\nsurcharge: 5 kPa";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task The_summary_of_fem_is_unchanged() => Verify(Run.OnText("fem", StripCase).Output);

    [Fact]
    public void A_VTU_file_holds_the_same_settlement_as_the_JSON()
    {
        const int BytesPerNode = 3 * sizeof(float);

        // The count of bytes comes first, and then x, y and z of the first node, which is the footing's centre.
        const int FirstZ = sizeof(long) + (2 * sizeof(float));
        var vtu = folder.PathOf("a.vtu");
        var report = folder.PathOf("a.html");

        var result = Run.OnText("fem", StripCase, "--json", "--vtu", vtu, "--report", report, "--figures", folder.FullName).Json;

        var bytes = DataArray(vtu, "displacement (m) at 10 d");
        Assert.Equal(BytesPerNode * (int)result["mesh"]["nodes"], BitConverter.ToInt64(bytes));
        var settlementMm = -1000 * BitConverter.ToSingle(bytes, FirstZ);
        Expect.Close((double)result["footings"][0]["history"][0]["totalMm"], settlementMm, 1e-6);

        Assert.DoesNotMatch("<b>|<i>", File.ReadAllText(report));
        string[] figures = ["plan.svg", "pore-pressure.svg", "profile.svg", "section.svg", "soil-column.svg", "time.svg"];
        Assert.Equal(figures, folder.FileNames("*.svg"));
    }

    [Fact]
    public void The_improved_raft_settles_more_evenly_than_the_plain_one()
    {
        static double Sag(string example)
        {
            var points = Run.Of("fem", Run.Example(example), "--json", "--refine", "0.1").Json["points"];
            return (double)points[0]["displacementMm"] - (double)points[3]["displacementMm"];
        }

        Assert.InRange(Sag("raft-improved.yaml") / Sag("raft-plain.yaml"), 0, 0.7);
    }

    [Theory]
    [InlineData("shaft-scale-effect.yaml", 3)]
    [InlineData("shaft-field-test.yaml", 11)]
    public void The_shaft_examples_run_on_a_coarse_mesh(string example, int plates)
    {
        string[] files = ["--vtu", folder.PathOf("s.vtu"), "--report", folder.PathOf("s.html"), "--lang", "ja"];

        var result = Run.Of(["shaft", Run.Example(example), "--json", "--refine", "0.3", .. files]).Json;

        Assert.InRange((double)result["scaleExponent"]["normalisedDisplacement"], -1.3, -0.8);
        Assert.Equal(plates, folder.FileNames("s-*.vtu").Length);
    }

    [Fact]
    public void A_file_that_is_no_checkpoint_is_left_as_it_is()
    {
        var notes = folder.PathOf("notes");
        File.WriteAllText(notes, "mine");

        var run = Run.OnText("fem", StripCase, "--checkpoint", notes);

        Assert.Equal(2, run.Exit);
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    [Fact]
    public void Failing_ground_exits_with_1_and_still_gives_its_steps()
    {
        var weakCase = StripCase.Replace(
            "modulus: 2 MPa, poisson: 0.3, permeability: 1e-8 m/s",
            "unitWeight: 18 kN/m3, hyperbolic: { modulus: 2 MPa, poisson: 0.45, unconfinedStrength: 2 kPa }",
            StringComparison.Ordinal);

        var run = Run.OnText("fem", weakCase, "--json");

        var result = JsonNode.Parse(run.Output);
        Assert.Equal(1, run.Exit);
        Assert.False((bool)result["complete"]);
        Assert.Null(result["points"][0]["displacementMm"]);
        Assert.NotEmpty(result["points"][0]["steps"].AsArray());
    }

    [Theory]
    [InlineData("fem", "fem: { domain: [9 m] }" + LoadedGround, "fem.domain: It needs two sizes")]
    [InlineData("fem", "fem: { rafts: [{ under: F2 }] }" + LoadedGround, "fem.rafts[0].under")]
    [InlineData("fem", "shaft: { plates: [] }" + LoadedGround, "Run it with 'ground shaft'")]
    [InlineData(
        "shaft",
        "shaft: { diameter: 1 m, plates: [{ width: 2 m, depth: 3 m }] }" + ElasticGround,
        "shaft.plates[0].width: The plate is wider")]
    [InlineData(
        "element",
        "element: { sekiguchiOhta: { voidRatio: 2, ocr: 1 }, test: oedometer }",
        "element.sekiguchiOhta.compressionIndex: It is missing")]
    public void Bad_input_names_its_place(string command, string text, string message)
    {
        var run = Run.OnText(command, text);

        Assert.Equal(2, run.Exit);
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_soil_is_fitted_to_the_table_that_an_element_points_to()
    {
        // Kondner's hyperbola, with a modulus and a strength that rise with the cell pressure.
        static double Deviator(double cellPressure, double strain)
        {
            var modulus = 5e4 * Math.Sqrt(cellPressure / 100);
            var strength = 80 + (3 * cellPressure);
            return strain / ((1 / modulus) + (strain / strength));
        }

        var rows = from cell in new[] { 50, 200 }
                   from strain in new[] { 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.1 }
                   select string.Create(CultureInfo.InvariantCulture, $"CD,{cell},{strain},{Deviator(cell, strain)}");
        File.WriteAllLines(folder.PathOf("cd.csv"), ["test,cell [kPa],strain [-],q [kPa]", .. rows]);
        File.WriteAllText(
            folder.PathOf("fit.yaml"),
            "element: { hyperbolic: { fit: cd.csv, poisson: 0.3 }, test: drainedCompression, cellPressure: 100 kPa, axialStrains: [1%] }");

        var result = Run.Of("element", folder.PathOf("fit.yaml"), "--json").Json;

        Expect.Close(Deviator(100, 0.01), (double)result["curve"][0]["deviatorKPa"], 0.002);
    }

    [Fact]
    public void A_raft_case_survives_being_written()
    {
        var gravel = new Layer
        {
            Thickness = M(1),
            K0 = 0.5,
            Model = HyperbolicSoil.OgataGravel with { Modulus = KPa(3e5), KneeRise = KPa(290) },
        };
        var example = CaseFile.Read(Run.Example("raft-plain.yaml"));
        var original = example with { Ground = new([gravel, .. example.Ground.Layers]) };

        var readBack = CaseFile.Read(InputFile.FromText(CaseFile.ToYaml(original), "again.yaml"));

        Assert.Equal(original, readBack);
    }

    /// <summary>The bytes of one array of a VTU file.</summary>
    private static byte[] DataArray(string path, string name)
    {
        var piece = XDocument.Load(path).Descendants("Piece").Single();
        var array = piece.Descendants("DataArray").Single(each => (string)each.Attribute("Name") == name);
        return Convert.FromBase64String(array.Value);
    }
}
