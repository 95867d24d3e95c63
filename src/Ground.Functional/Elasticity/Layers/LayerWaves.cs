using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>A term of an inverse Laplace transform: the real part of weight × the response at s.</summary>
internal readonly record struct LaplaceTerm(Complex S, Complex Weight);

/// <summary>A profile's response to every wavenumber, prepared once. From it, the spectra at any depth cost two exponentials a sample.</summary>
internal sealed class LayerWaves
{
    // Where k times the profile's longest length is this small, the response is a straight line in k to 1e-8.
    private const double Linear = 1e-4;
    private const int Secant = Spectrum.Secant;

    private readonly LayerWave[][] tables;
    private readonly int first;
    private readonly int end;

    /// <param name="layers">The ground below the loaded level.</param>
    /// <param name="terms">A single term with s = 0 and a weight of 1 gives elastic ground.</param>
    public LayerWaves(ElasticLayer[] layers, params ReadOnlySpan<LaplaceTerm> terms)
    {
        Layers = layers;
        var longest = layers.Length == 1 && IsHalfSpace ? 0 : LongestLength(0);
        foreach (var term in terms)
        {
            longest = term.S == 0 ? longest : Math.Max(longest, LongestLength(term.S));
        }

        (first, end) = longest == 0 ? (0, 2 * Secant) : (LogGrid.Below(Linear / longest), LogGrid.Above(Rise.Longest / layers[0].Thickness));
        tables = new LayerWave[layers.Length][];
        for (var i = 0; i < layers.Length; i++)
        {
            tables[i] = new LayerWave[((i == 0 ? end : Math.Min(end, LogGrid.Above(Rise.Longest / layers[i].Top))) - first) / Vector<double>.Count];
        }

        foreach (var term in terms)
        {
            if (term is { S.Imaginary: 0, Weight.Imaginary: 0 })
            {
                Sweep<Reals>(term);
            }
            else
            {
                Sweep<Complexes>(term);
            }
        }
    }

    public ElasticLayer[] Layers { get; }

    public bool IsHalfSpace => double.IsInfinity(Layers[^1].Thickness);

    /// <summary>The vertical stress and the displacement at a depth within a layer.</summary>
    public void Vertical(int layer, double depth, Spectrum stress, Spectrum displacement)
    {
        Fill(layer, depth, stress, displacement, default(AsStored));
        stress.Close(vanishesAtZero: false, depth == 0);
        displacement.Close(vanishesAtZero: !IsHalfSpace, depth == 0);
    }

    /// <summary>The shear stress and the sum of the horizontal strains, compression positive, in elastic ground.</summary>
    public void Horizontal(int layer, double depth, Spectrum shear, Spectrum strain)
    {
        Fill(layer, depth, shear, strain, new Sideways(Layers[layer].At(0).TwiceShear.Real));
        shear.Close(vanishesAtZero: true, depth == 0);
        strain.Close(vanishesAtZero: false, depth == 0);
    }

    private void Sweep<T>(LaplaceTerm term)
        where T : struct, IField<T>
    {
        var (sweep, weight) = (new LayerSweep<T>(Layers, term.S), T.Of(term.Weight));
        for (var place = 0; place < tables[0].Length; place++)
        {
            sweep.Add(new(LogGrid.From(first + (place * Vector<double>.Count))), weight, tables, place);
        }
    }

    /// <summary>A stiff layer spreads load over its thickness times its stiffness, and a soft one adds its thickness times its softness.</summary>
    private double LongestLength(Complex s)
    {
        double stiff = 0, soft = 0;
        foreach (var layer in Layers.AsSpan(0, Layers.Length - (IsHalfSpace ? 1 : 0)))
        {
            var shear = layer.At(s).TwiceShear.Magnitude;
            (stiff, soft) = (stiff + (layer.Thickness * shear), soft + (layer.Thickness / Math.Min(shear, layer.Modulus)));
        }

        var last = Layers[^1].At(s).TwiceShear.Magnitude;
        return IsHalfSpace ? Math.Max(stiff / Math.Min(last, Layers[^1].Modulus), soft * last) : Math.Sqrt(stiff * soft);
    }

    private void Fill<T>(int layer, double depth, Spectrum one, Spectrum other, T view)
        where T : struct, IView
    {
        // A point far down in a half-space feels longer waves than the layers do, and one near the surface shorter ones.
        var from = depth == 0 ? first : Math.Min(first, LogGrid.Below(Linear / depth));
        var to = depth == 0 ? end : Math.Max(from + (2 * Secant), LogGrid.Above(Rise.Longest / depth));
        var (table, thickness) = (tables[layer], Layers[layer].Thickness);
        var inside = Math.Clamp(depth - Layers[layer].Top, 0, thickness);
        var ones = one.Open(from, to);
        var others = other.Open(from, to);
        var wavenumbers = MemoryMarshal.Cast<double, Vector<double>>(LogGrid.From(from));
        var offset = (from - first) / Vector<double>.Count;
        var extended = default(LayerWave);
        for (var i = 0; i < ones.Length; i++)
        {
            var k = wavenumbers[i];
            var down = inside * k;
            var rise = new Rise(Vector.MaxNative(Vector.MinNative(thickness * k, new(Rise.Longest)) - down, default));
            var decay = inside == 0 ? Vector<double>.One : Vector.Exp(-Vector.MinNative(down, new(100)));
            if (i + offset < 0)
            {
                extended = Extend(table, k);
            }

            var (a, b) = view.Of(in i + offset < 0 ? ref extended : ref table[Math.Min(i + offset, table.Length - 1)], rise);
            (ones[i], others[i]) = (decay * a, decay * b);
        }
    }

    private LayerWave Extend(LayerWave[] table, Vector<double> k)
    {
        Vector<double> near = new(LogGrid.From(first)), far = new(LogGrid.From(first + Secant));
        var share = (k - near) / (far - near);
        ref var next = ref table[Secant / Vector<double>.Count];
        return new() { Stress = Shape.Along(table[0].Stress, next.Stress, share), Displacement = Shape.Along(table[0].Displacement, next.Displacement, share) };
    }

    private interface IView
    {
        (Vector<double>, Vector<double>) Of(in LayerWave wave, in Rise rise);
    }

    private readonly struct AsStored : IView
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector<double>, Vector<double>) Of(in LayerWave wave, in Rise rise) => (rise.Of(wave.Stress), rise.Of(wave.Displacement));
    }

    /// <summary>−T and −U, from the same four unknowns that the stored shapes are made of.</summary>
    private readonly struct Sideways(double twiceShear) : IView
    {
        public (Vector<double>, Vector<double>) Of(in LayerWave wave, in Rise rise)
        {
            var (s, w) = (wave.Stress, wave.Displacement);
            var shear = new Shape { Cosh = s.Sinh, Sinh = (2 * s.Even) + s.Cosh, Even = s.Odd, Odd = s.Even };
            var strain = new Shape { Cosh = w.Sinh - (2 * w.Odd) - (2 / twiceShear * s.Cosh), Sinh = w.Cosh - (2 / twiceShear * s.Sinh), Even = -w.Odd, Odd = -w.Even };
            return (rise.Of(shear), rise.Of(strain));
        }
    }
}
