using System.Globalization;

namespace Ground.Functional.Cli;

/// <summary>How a summary writes numbers and names.</summary>
internal static class SummaryFormat
{
    /// <summary>Stands for a value that is not known.</summary>
    public const string Dash = "–";

    /// <summary>A flatter slope than this is rounding error, and is shown as level.</summary>
    private const double LeastSlope = 1e-9;

    /// <summary>A result, with a fixed count of decimals.</summary>
    public static string Fixed(double? value, int decimals = 1)
    {
        if (value is not { } number)
        {
            return Dash;
        }

        // A small negative number must not be shown as -0.0.
        var text = number.ToString("F" + decimals, CultureInfo.InvariantCulture);
        var roundsToZero = text.Trim('-', '0', '.') == "";
        return roundsToZero ? text.TrimStart('-') : text;
    }

    /// <summary>A number as it was given, to four digits or so, with no trailing zeros.</summary>
    public static string Brief(double? value)
    {
        if (value is not { } number)
        {
            return Dash;
        }

        var isSmall = Math.Abs(number) is > 0 and < 0.1;
        return number.ToString(isSmall ? "0.#####" : "0.###", CultureInfo.InvariantCulture);
    }

    /// <summary>An allowable stress in kPa, which is never rounded up.</summary>
    public static string Allowable(Pressure? stress) => stress is { } known ? Fixed(Rounding.DownToTenth(known.Kilopascals)) : Dash;

    /// <summary>A slope as 1/500.</summary>
    public static string Slope(double slope)
    {
        if (Math.Abs(slope) < LeastSlope)
        {
            return "0";
        }

        var sign = slope < 0 ? "-" : "";
        var run = 1 / Math.Abs(slope);
        return $"{sign}1/{(run < Rounding.LeastWholeRun ? Brief(Math.Round(run, 2)) : Fixed(run, 0))}";
    }

    /// <summary>A share from 0 to 1 as a percentage. A small chance is not shown as none.</summary>
    public static string Percent(double? share) => share switch
    {
        null => "",
        > 0 and < 0.001 => "<0.1%",
        _ => $"{Fixed(100 * share)}%",
    };

    /// <summary>A check's demand over its limit.</summary>
    public static string Utilisation(DesignCheck check) => Fixed(check.ShownUtilisation, 2);

    public static string Verdict(bool? passes) => passes switch
    {
        true => "OK",
        false => "NOT OK",
        null => "",
    };

    /// <summary>The name of a method, criterion or check, as the catalogue has it.</summary>
    public static string Words(Phrase? name) => name is null ? Dash : Catalogue.Tool[name];

    public static string MethodName(Phrase name, bool isUsed) => isUsed ? $"{Words(name)} (used)" : Words(name);

    public static string SizeAndShape(Footing footing) => footing.Shape switch
    {
        FootingShape.Rectangle => $"{Brief(footing.Width.Meters)} × {Brief(footing.Length?.Meters)} m rectangle",
        FootingShape.Circle => $"{Brief(footing.Width.Meters)} m circle",
        FootingShape.Strip => $"{Brief(footing.Width.Meters)} m strip",
        FootingShape.Polygon => $"{Brief(footing.Area?.SquareMeters)} m² polygon",
    };

    /// <summary>The cells for x, y and depth, in metres.</summary>
    public static string[] Position(GroundPoint point) => [Brief(point.X.Meters), Brief(point.Y.Meters), Brief(point.Depth.Meters)];

    public static string SurveyTitle(Survey survey) => survey.Name ?? (survey.Rows == 1 ? "A line" : "A grid");

    /// <summary>Text with a space for each control character: a name from a file must not move the cursor or change the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
