namespace Ground.Functional;

/// <summary>Which slip lines are tried.</summary>
public enum SlipSurface
{
    /// <summary>Imaizumi and Uchimura's: a Rankine wedge, Bishop's slices on an arc, and a Rankine passive zone.</summary>
    Composite,

    /// <summary>Circles by Bishop's method. For comparison only: in frictional soil it gives far too much.</summary>
    BishopCircle,

    /// <summary>Circles by the ordinary method of slices. For comparison only: in frictional soil it gives too little.</summary>
    OrdinaryCircle,
}
