namespace Ground.Functional.FiniteElements;

/// <summary>A stretch along one axis, in metres.</summary>
internal readonly record struct AxisRange(double From, double To)
{
    public double Length => To - From;

    public double Middle => (From + To) / 2;

    /// <summary>Whether a place lies between its ends, and on neither.</summary>
    public bool Surrounds(double at) => at > From && at < To;

    /// <summary>The place that lies a share of the way along it.</summary>
    public double At(double share) => double.Lerp(From, To, share);
}
