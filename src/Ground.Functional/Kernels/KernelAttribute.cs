namespace Ground.Functional.Kernels;

/// <summary>
/// Marks a static function of doubles, in a partial type, for vectorisation. The generator reads the body and adds
/// Vector512, Vector256 and Vector128 overloads, a span overload, and a parallel one named <c>…Parallel</c>.
/// </summary>
/// <remarks>
/// A span form throws what the scalar method throws, naming the element, and throws <see cref="ArithmeticException"/>
/// instead of storing NaN.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class KernelAttribute : Attribute
{
    /// <summary>The parameter that is a depth. Adds an overload with a span of depths and one value of everything else.</summary>
    public string? Depth { get; set; }

    /// <summary>
    /// Adds the integrators <c>…OverLayers</c>, which sum the function's weighted differences between the top and the
    /// bottom of each layer. Needs <see cref="Depth"/>.
    /// </summary>
    public bool Integrate { get; set; }

    /// <summary>
    /// Lets the vector forms do a product and a sum with one rounding, which is faster. Leave it off for a formula that
    /// relies on a difference such as a·a − b·b being exactly zero.
    /// </summary>
    public bool Fuse { get; set; }

    /// <summary>
    /// For a function that other assemblies' kernels call: only the vector overloads are added, as visible as the method itself.
    /// </summary>
    public bool VectorsOnly { get; set; }
}
