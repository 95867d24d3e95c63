using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The readable result of a laboratory test on one soil element.</summary>
internal static class ElementSummary
{
    public static void Write(ElementCurve curve, SummaryWriter writer)
    {
        if (curve.Test.Model is SekiguchiOhtaClay clay)
        {
            WriteClay(ClayParameters.Of(clay), writer);
        }

        WriteCurve(curve, writer);
        writer.Warnings(curve.Warnings);
    }

    private static void WriteClay(ClayParameters clay, SummaryWriter writer)
    {
        var table = new SummaryTable().Right("λ", "κ", "Λ", "M", "D", "ν", "K0", "Ki", "α");
        string[] row =
        [
            Brief(clay.Lambda),
            Brief(clay.Kappa),
            Brief(clay.Irreversibility),
            Brief(clay.M),
            Brief(clay.Dilatancy),
            Brief(clay.Poisson),
            Brief(clay.K0),
            Brief(clay.Ki),
            Brief(clay.Alpha),
        ];
        writer.Section("The clay", table, [row]);
    }

    private static void WriteCurve(ElementCurve curve, SummaryWriter writer)
    {
        var showsTime = curve.Test.Kind == ElementTestKind.Creep;
        string[] Row(ElementState state) => showsTime ? [Brief(state.Time?.Days), .. Cells(state)] : Cells(state);

        var table = new SummaryTable();
        if (showsTime)
        {
            table.Right("Time, d");
        }

        table.Right("Axial strain, %", "Deviator, kPa", "Axial, kPa", "Radial, kPa", "Volume loss, %");
        writer.Section("The element, in effective stress", table, curve.Points.Select(Row));
    }

    private static string[] Cells(ElementState state) =>
    [
        Brief(100 * state.AxialStrain),
        Fixed(state.Deviator.Kilopascals),
        Fixed(state.Axial.Kilopascals),
        Fixed(state.Radial.Kilopascals),
        Brief(100 * state.VolumetricStrain),
    ];
}
