namespace Ground.Functional;

/// <summary>The sizes that a cone programme's solution is expected to have, and how closely it is wanted.</summary>
/// <param name="Unknown">The size of the largest unknowns.</param>
/// <param name="LoadFactor">The size of the load factor.</param>
/// <param name="LeastLoadFactor">Tolerances are shares of the load factor that is found, or of this if it is more.</param>
/// <param name="RelativeGap">The duality gap at which to stop, as such a share.</param>
internal readonly record struct SolutionScale(double Unknown, double LoadFactor, double LeastLoadFactor, double RelativeGap)
{
    /// <summary>The load factor that tolerances are shares of.</summary>
    public double LoadAt(double found) => Math.Max(Math.Abs(found), LeastLoadFactor);

    /// <summary>The size of the unknowns at that load factor.</summary>
    public double UnknownAt(double found) => Unknown / LoadFactor * LoadAt(found);
}

/// <summary>The errors that may be left in a solution, as shares of its size.</summary>
/// <param name="Primal">That in any equation or slack.</param>
/// <param name="Dual">The sum of those in the dual's equations.</param>
internal readonly record struct ResidualLimits(double Primal, double Dual);
