using System.Globalization;

namespace Ground.Functional.Files;

/// <summary>Reads the path of a <see cref="Fault"/> in a list, to find the row that it came from.</summary>
internal static class FaultPath
{
    /// <summary>The 3 of <c>readings[3].time</c>.</summary>
    public static int ItemIndex(Fault fault) => int.Parse(fault.Path.Split('[', ']')[1], CultureInfo.InvariantCulture);
}
