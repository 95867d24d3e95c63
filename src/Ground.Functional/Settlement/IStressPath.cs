namespace Ground.Functional;

/// <summary>The vertical stress that a load adds along one vertical line. Depths are metres below the surface.</summary>
internal interface IStressPath
{
    /// <summary>The ground along the line, from its base down.</summary>
    SoilColumn Column { get; }

    /// <summary>The horizontal extent of the load, in metres; infinite for an endless one.</summary>
    double Reach { get; }

    /// <summary>Whether some of the stress never dies out with depth, as under a surcharge.</summary>
    bool IsUniformAtDepth { get; }

    /// <summary>The stress increase per unit of load at depths within one layer. The two spans may be the same.</summary>
    void Stress(int layer, ReadOnlySpan<double> depths, Span<double> destination);

    /// <summary>A distance below a depth over which the stress is smooth enough for a polynomial of low degree.</summary>
    double Scale(int layer, double depth);
}
