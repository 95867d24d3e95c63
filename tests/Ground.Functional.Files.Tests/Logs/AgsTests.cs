using System.Text.RegularExpressions;
using static Ground.Functional.Files.Tests.Samples;

namespace Ground.Functional.Files.Tests.Logs;

public class AgsTests
{
    private const string Clay = "GEOL|GEOL_TOP,GEOL_BASE,GEOL_DESC|m,m,|0,10,CLAY";

    [Fact]
    public void The_example_is_read_in_full()
    {
        var holes = BoreholeFile.Read(InputFile.FromText(Example("site.ags"), "site.ags"));
        Assert.Equal(["BH1", "TP1"], holes.Select(hole => hole.Id));
        Assert.Equal([Material.Sand, Material.Clay, Material.Gravel], holes[0].Layers.Select(layer => layer.Material));
        Assert.Equal([14, 3, 50 * 300 / 180.0], holes[0].PenetrationTests.Select(test => test.N), (a, b) => Math.Abs(a - b) < 1e-9);

        var site = holes[0].ToCase();
        Assert.Equal(M(1.5), site.Ground.WaterTable);
        Assert.Contains(new(1, "cohesion", IsEstimate: false, "TRIT (site.ags:41)"), site.Origins);

        var clay = site.Ground.Layers[1];
        Assert.Equal(KPa(26), clay.Cohesion);
        Assert.Equal(Weight(15.98), clay.UnitWeight);
        Assert.Equal(1.5, clay.VoidRatio);
        Expect.Close(0.18 / Math.Log10(2), clay.CompressionIndex.Value, 1e-3);
        Expect.Close(7.3 / 365.25, clay.Cv.Value.SquareMetersPerDay, 1e-3);
    }

    [Fact]
    public void The_example_is_the_same_however_it_is_saved()
    {
        static SoilProfile GroundOf(InputFile file) => BoreholeFile.Read(file)[0].ToCase().Ground;

        var text = Example("site.ags");
        var unquoted = text.Replace("\"", "", StringComparison.Ordinal);
        var withSemicolons = text.Replace("\",\"", "\";\"", StringComparison.Ordinal);
        var withDecimalCommas = Regex.Replace(withSemicolons, @"(?<=\d)\.(?=\d)", ",");
        string[] forms = [text, unquoted, withDecimalCommas];

        var expected = GroundOf(InputFile.FromText(text, "site.ags"));
        Assert.All(forms.SelectMany(form => Saved(form, "site.txt", 1252)), file => Assert.Equal(expected, GroundOf(file)));
    }

    [Fact]
    public void Version_3_wraps_its_headings_and_continues_its_rows()
    {
        var hole = Read("""
            "**HOLE"
            "*HOLE_ID","*HOLE_LAT","*HOLE_LON"
            "A","51°46'47.4"","2°58'56.3""

            "**GEOL"
            "*HOLE_ID","*GEOL_TOP",
            "*GEOL_BASE","*GEOL_DESC"
            "<UNITS>","ft",
            "ft",""
            "A","000.00","10","Firm ""blue"" sandy"
            "<CONT>","","","CL"
            "<CONT>","","","AY with
            shells"

            "**?TRIX"
            "*HOLE_ID","*SAMP_TOP","*?TRIX_CU","*TRIX_BDEN"
            "<UNITS>","m","kN/m2","kN/m3"
            "A","1","40","18.5"
            """);
        Assert.Equal(new(M(0), M(3.048), "Firm \"blue\" sandy CLAY with shells", Material.Clay), Assert.Single(hole.Layers));
        Assert.Equal(KPa(40), hole.Samples[0].TotalCohesion);
        Assert.Equal(Weight(18.5), hole.Samples[0].Values.UnitWeight);
        Assert.Empty(hole.Warnings);
    }

    [Theory]
    [InlineData("NVAL", "17", 17, 300)]
    [InlineData("NVAL", "50/0.245", 50, 245)]
    [InlineData("NVAL", "50/75", 50, 75)]
    [InlineData("NVAL", ">50", 50, 300)]
    [InlineData("NVAL,MAIN,NPEN", "0,50,365", 50, 215)]
    [InlineData("NVAL,MAIN,NPEN", ",50,60", 50, 60)]
    [InlineData("NVAL,NPEN", "12,300", 12, 300)]
    [InlineData("NVAL,REP", ",N=0", 0, 300)]
    [InlineData("NVAL,REP", "50,N=50 (11 18/50 for 255mm)", 50, 255)]
    [InlineData("REP", "14 11/50 SPT =25*/95=50/55", 50, 55)]
    [InlineData("NVAL,NPEN,INC1,INC3,PEN1,PEN3", ",0,25,50,0,0", 50, 0)]
    [InlineData("NVAL,INC1,PEN1", ",50,20", 50, 20)]
    [InlineData("NPEN,INC3,INC4,INC5,INC6,PEN3,PEN4,PEN5,PEN6", "100,16,14,15,5,75,75,75,30", 50, 255)]
    [InlineData("NVAL,INC3,INC4,INC5,INC6", "0,0,0,0,0", 0, 300)]
    public void Every_spelling_of_a_penetration_test_is_read(string headings, string values, int blows, double millimetres)
    {
        var fullHeadings = string.Join(',', headings.Split(',').Select(heading => "ISPT_" + heading));
        var hole = Ags($"ISPT|ISPT_TOP,{fullHeadings}|m|1,{values}");
        Assert.Equal(new(M(1), blows, Mm(millimetres)), Assert.Single(hole.PenetrationTests));
    }

    [Fact]
    public void Layers_are_sorted_and_what_is_odd_is_told()
    {
        var hole = Ags("GEOL|GEOL_TOP,GEOL_BASE,GEOL_DESC|m,m,|3,5,PEAT|0,1,SAND|1,1,CLAY|4.5,6,SILT|6,,CLAY|1,2");
        Assert.Equal(
            [(1, Material.Sand), (3, Material.Unknown), (5, Material.Peat), (6, Material.Silt)],
            hole.Layers.Select(layer => (layer.Bottom.Meters, layer.Material)));
        Assert.Equal(5, hole.Warnings.Count);
    }

    [Theory]
    [InlineData("LDEN|SAMP_TOP,LDEN_BDEN|m,Mg/m3|1,-0.41", "impossible")]
    [InlineData("LDEN|SAMP_TOP,LDEN_BDEN|m,stones|1,1.8", "not a known unit")]
    [InlineData("LDEN|SAMP_TOP,LDEN_BDEN|m,|1,1.8", "no unit")]
    [InlineData("LDEN|SAMP_TOP,LDEN_BDEN,LDEN_BDEN|m,Mg/m3,Mg/m3|1,1.8,1.9", "twice")]
    [InlineData("ISPT|ISPT_TOP,ISPT_NVAL,ISPT_ERAT|m,,%|1,9,6", "energy ratio")]
    [InlineData("ISPT|ISPT_TOP,ISPT_NVAL|m,|1,", "left out")]
    [InlineData("ISPT|ISPT_TOP,ISPT_INC1,ISPT_INC2,ISPT_INC3|m,,,|1,4,5,6", "left out")]
    [InlineData("TRIG|SAMP_TOP,TRIG_COND,TRIG_CU|m,,kPa|1,REMOULDED,200", "remoulded")]
    [InlineData("SCPT|SCPT_DPTH|m|1", "SCPT are not used")]
    [InlineData("WSTG|WSTG_DPTH|m|2", "strike")]
    [InlineData("CONS|SAMP_TOP,CONS_INCN,CONS_IVR,CONS_INCF,CONS_INCE|m,,,kPa,|1,1,1,50,1|1,2,1,100,1|1,3,1,200,0", "too coarsely rounded")]
    public void Nothing_is_dropped_silently(string group, string mention)
    {
        var warning = Assert.Single(Ags(Clay, group).Warnings);
        Assert.Contains(mention, warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Peat_keeps_its_extreme_values_and_a_dry_hole_has_no_water()
    {
        var hole = Ags(
            Clay,
            "WSTG|WSTG_DPTH,WSTG_REM|m,|,No groundwater encountered",
            "CONG|SAMP_TOP,CONG_BDEN,CONG_IVR|m,Mg/m3,|1,0.95,22.9",
            "CONS|SAMP_TOP,CONS_INCN,CONS_INCF,CONS_INCE,CONS_INMV|m,,kPa,,m2/MN"
                + "|1,10,20,13.5,-2|1,2,20,19,9|1,9,80,13,4|1,1,10,22,4|1,3,40,16,7");
        Assert.Null(hole.WaterDepth);

        var peat = hole.ToCase().Ground.Layers[0];
        Assert.Equal(22.9, peat.VoidRatio);
        Expect.Close(0.95 * 9.80665, peat.UnitWeight.Value.KilonewtonsPerCubicMeter, 1e-3);
        Expect.Close(3 / Math.Log10(2), peat.CompressionIndex.Value, 1e-3);
        Expect.Close(0.5 / Math.Log10(4), peat.SwellingIndex.Value, 1e-3);
    }

    [Fact]
    public void A_warning_and_its_cause_can_be_said_in_Japanese()
    {
        var warning = Assert.Single(Ags(Clay, "LDEN|SAMP_TOP,LDEN_BDEN|m,kPa|1,1.8").Warnings);
        Assert.Equal("Line 8: LDEN_BDEN is left out. '1.8 kPa' is not a unit weight.", warning.Message);
        Assert.Equal("8行目：LDEN_BDEN は除外する。'1.8 kPa' の単位は単位体積重量の単位ではない。", Catalogue.Of("ja")[warning.Phrase]);
    }

    [Fact]
    public void A_damaged_file_gives_a_case_or_a_message()
    {
        string[] pieces = ["", "\"", ",", "\n", "\",\"", "-", "0", "9e99", "\"**GEOL\"\n", "\n\"<CONT>\",", "50/"];
        Mutated(Example("site.ags"), pieces).Always(text => ExpectCasesOrMessage(text, "a.ags"), 1500);
    }

    private static Borehole Read(string text) => Assert.Single(BoreholeFile.Read(InputFile.FromText(text, "test.ags")));

    /// <summary>A version 4 file of one hole, from groups written as name|headings|units|row|row.</summary>
    private static Borehole Ags(params string[] groups)
    {
        var lines = groups.SelectMany(group => group.Split('|').Select(AgsLine));
        return Read(string.Join('\n', lines));
    }

    /// <summary>The line at an index of its group, with its descriptor, its hole and its quotes.</summary>
    private static string AgsLine(string fields, int index)
    {
        var start = index switch
        {
            0 => "GROUP,",
            1 => "HEADING,LOCA_ID,",
            2 => "UNIT,,",
            _ => "DATA,A,",
        };
        return string.Join(',', (start + fields).Split(',').Select(field => $"\"{field}\""));
    }
}
