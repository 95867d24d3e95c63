namespace Ground.Functional.Reports;

/// <summary>The units in which a report shows its values.</summary>
public enum DisplayUnits
{
    /// <summary>m, mm, kPa and kN/m³.</summary>
    Si,

    /// <summary>ft, in, psf and pcf.</summary>
    UsCustomary,
}
