using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The colours of the figures. Those of curves are Okabe and Ito's, which readers with any colour vision can tell apart.</summary>
internal static class ChartColours
{
    public static readonly OxyColor Black = OxyColors.Black;
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Green = OxyColor.Parse("#009E73");
    public static readonly OxyColor Purple = OxyColor.Parse("#CC79A7");
    public static readonly OxyColor Orange = OxyColor.Parse("#E69F00");
    public static readonly OxyColor SkyBlue = OxyColor.Parse("#56B4E9");

    public static readonly OxyColor Concrete = OxyColor.FromRgb(90, 90, 90);
    public static readonly OxyColor Embankment = OxyColor.FromRgb(214, 190, 160);
    public static readonly OxyColor BoxEdge = OxyColor.FromRgb(110, 110, 110);
    public static readonly OxyColor GridLine = OxyColor.FromRgb(230, 230, 230);

    /// <summary>For contours, from the lowest to the highest.</summary>
    public static readonly OxyColor[] CoolToWarm = [SkyBlue, Blue, Green, Orange, Vermilion, Purple];

    private static readonly OxyColor[] Cycle = [Blue, Vermilion, Green, Purple, Orange, SkyBlue];

    /// <summary>After this many curves the colours repeat.</summary>
    public static int CycleLength => Cycle.Length;

    /// <summary>The colour of one of a family of curves.</summary>
    public static OxyColor OfCurve(int index) => Cycle[index % Cycle.Length];

    /// <summary>Half transparent, so that the grid shows through.</summary>
    public static OxyColor OfSoil(SoilKind? soil) => soil switch
    {
        SoilKind.Sand => OxyColor.Parse("#80F3DC96"),
        SoilKind.Clay => OxyColor.Parse("#80B4D3E6"),
        SoilKind.Rock => OxyColor.Parse("#80C4B6AC"),
        null => OxyColor.Parse("#80E4E4E4"),
    };
}
