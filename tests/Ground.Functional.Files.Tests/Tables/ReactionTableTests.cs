using static Ground.Functional.Files.Tests.Samples;

namespace Ground.Functional.Files.Tests.Tables;

public sealed class ReactionTableTests : IDisposable
{
    private const string Headings = "column,load case,x [m],y [m],Fx [kN],Fy [kN],Fz [kN],Mx [kN*m],My [kN*m]\n";
    private const string Reactions = Headings + "C1,Dead,0,0,-10,4,500,6,-20\nC1,Wind,0,0,-30,0,-40,0,-60\n";
    private const string Pad = "footing: { shape: rectangle, width: 2 m, length: 2 m, depth: 1 m }";

    /// <summary>What those reactions put on the footing: each is equal and opposite, and the vertical load counts downwards.</summary>
    private static readonly ValueList<FootingLoad> Loads =
    [
        Load(LoadKind.Permanent, vertical: 500, horizontal: 10, moment: 20) with
        {
            Name = "Dead",
            HorizontalY = Force.FromKilonewtons(-4),
            MomentX = Torque.FromKilonewtonMeters(-6),
        },
        Load(LoadKind.Wind, vertical: -40, horizontal: 30, moment: 60) with { Name = "Wind" },
    ];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(Reactions)]
    [InlineData(Headings + "C1,Dead,0,0,10,-4,-500,-6,20\nC1,Wind,0,0,30,0,40,0,60")]
    [InlineData("柱符号;荷重ケース;x [m];y [m];Hx [kN];Hy [kN];軸力 [kN];Mx [kNm];My [kNm]\nC1;Dead;0;0;10,0;-4;500;-6;20\n;Wind;;;30;;-40;;60")]
    public void Reactions_and_loads_give_the_same_footing(string table)
    {
        var footing = Assert.Single(Open(table).Footings);
        Assert.Equal("C1", footing.Footing.Name);
        Assert.Equal(Loads, footing.Loads);
    }

    [Theory]
    [InlineData("reactions.xlsx")]
    [InlineData("reactions.xls")]
    public void A_workbook_gives_the_same_loads(string name)
    {
        var workbook = Path.Combine(Repository.Root, "tests", "Ground.Functional.Files.Tests", "Tables", "Workbooks", name);
        File.Copy(workbook, Path.Combine(folder.FullName, name));
        Assert.Equal(Loads, OpenCase($"reactions: {{ file: {name}, {Pad} }}").Footings[0].Loads);
    }

    [Fact]
    public void The_case_may_give_units_and_kinds_and_ignore_a_combination()
    {
        const string Table = "joint,case,x,y,Fz\n7,G,10,0,100\n7,Roof,10,0,20\n7,ULS,10,0,165";
        const string Hints = "units: { force: kip, length: ft }, cases: { Roof: { kind: variable, psi0: 0 }, ULS: ignore }, ";
        var footing = Open(Table, Hints + Pad).Footings[0];
        Assert.Equal([LoadKind.Permanent, LoadKind.Variable], footing.Loads.Select(load => load.Kind));
        Assert.Equal(0, footing.Loads[1].CombinationFactor);
        Expect.Close(444.822, footing.Loads[0].Vertical.Kilonewtons, 1e-6);
        Expect.Close(3.048, footing.Footing.X.Meters, 1e-12);
    }

    [Fact]
    public void A_listed_footing_takes_the_loads_of_its_name()
    {
        File.WriteAllText(Path.Combine(folder.FullName, "table.csv"), Reactions);
        var designCase = OpenCase("reactions: table.csv\nfootings: [{ name: c1, shape: circle, width: 3 m, depth: 1 m }]");
        var footing = Assert.Single(designCase.Footings);
        Assert.Equal(FootingShape.Circle, footing.Footing.Shape);
        Assert.Equal(Loads, footing.Loads);
    }

    [Fact]
    public void A_lacking_load_case_draws_a_warning()
    {
        var warning = Assert.Single(Open(Reactions + "C2,Dead,6,0,0,0,500,0,0").Warnings);
        Assert.Equal(WarningRelevance.Verdict, warning.Relevance);
        Assert.Contains("C2", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_case_is_saved_with_its_loads_and_needs_the_table_no_more()
    {
        var office = CaseFile.Read(Path.Combine(Repository.Root, "docs", "examples", "office.yaml"));
        var saved = Case(CaseFile.ToYaml(office));
        Assert.Equal(40, office.Footings.Count);
        Assert.Equal(office.Footings, saved.Footings);
        Assert.Equal(office.Options, saved.Options);
        Assert.Equal(office.TitleBlock, saved.TitleBlock);
    }

    [Theory]
    [InlineData(Headings + "C1,1.35G+1.5Q,0,0,0,0,500,0,0", "is not known")]
    [InlineData(Headings + "C1,L,0,0,0,0,500,0,0", "is not known")]
    [InlineData(Headings + "C1,Dead,0,0,0,500,3,0,0", "vertical axis")]
    [InlineData(Headings + "C1,Dead,0,0,0,0,,0,0", "no value")]
    [InlineData(Headings + "C1,Dead,0,0,0,0,1,200,0,0", "do not match")]
    [InlineData(Reactions + "C1,Wind,0,0,0,0,5,0,0", "twice")]
    [InlineData(Reactions + "C1,Snow,1,0,0,0,5,0,0", "two places")]
    [InlineData(Headings, "no loads")]
    [InlineData("column,case,x [m],y [m],Fz\nC1,Dead,0,0,500", "no unit")]
    [InlineData("column,case,x [m],y [m],Fz [kN],Shear [kN]\nC1,Dead,0,0,500,20", "Unknown column")]
    [InlineData("column,case,x [m],y [m],vertical [kN]\nC1,Dead,0,0,-500", "upward")]
    [InlineData("column,case,Fz [kN]\nC1,Dead,500", "where 'C1' stands")]
    public void A_table_that_could_mislead_is_refused(string table, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Open(table)).Message, StringComparison.Ordinal);

    private DesignCase Open(string table, string settings = Pad)
    {
        File.WriteAllText(Path.Combine(folder.FullName, "table.csv"), table);
        return OpenCase($"reactions: {{ file: table.csv, {settings} }}");
    }

    private DesignCase OpenCase(string keys)
    {
        var path = Path.Combine(folder.FullName, "case.yaml");
        File.WriteAllText(path, "ground: { layers: [{ friction: 30 deg }] }\n" + keys);
        return CaseFile.Read(path);
    }
}
