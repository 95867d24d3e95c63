using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// Solves the layers for a surface pressure cos kx, a vector of wavenumbers at a time, in a cost linear in their number.
/// A sweep up carries the ground's 2 × 2 compliance to the surface; a sweep down then carries the tractions.
/// </summary>
/// <remarks>
/// The state is u = U sin kx, w = W cos kx, τ = kT sin kx and σz = kS cos kx, with tension positive and z down. The same
/// equations hold in axial symmetry, with J1 and J0 for the sine and cosine (Ishihara, section 2).
/// </remarks>
internal sealed class LayerSweep<T>
    where T : struct, IField<T>
{
    private readonly ElasticLayer[] layers;
    private readonly Step[] steps;
    private readonly T zero = T.Of(0);
    private readonly T one = T.Of(1);

    public LayerSweep(ElasticLayer[] layers, Complex s)
    {
        this.layers = layers;
        steps = new Step[layers.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var (twiceShear, gamma) = layers[i].At(s);
            (steps[i].TwiceShear, steps[i].Softness, steps[i].Gamma) = (T.Of(twiceShear), T.Of(1 / twiceShear), T.Of(gamma));
        }

        // To a wave, a half-space is a layer in which it dies out, and that is the same for every wavenumber.
        if (double.IsInfinity(layers[^1].Thickness))
        {
            Up(ref steps[^1], default, isSmooth: false, new(new(Rise.Longest)));
        }
    }

    /// <summary>Adds the real part of weight × response to each layer's table, at one place in it. A layer too deep to feel these waves has no such place.</summary>
    public void Add(Vector<double> k, T weight, LayerWave[][] tables, int place)
    {
        var deepest = layers.Length - 1;
        while (tables[deepest].Length <= place)
        {
            deepest--;
        }

        var rigid = default(Compliance);
        for (var i = deepest; i >= 0; i--)
        {
            if (double.IsFinite(layers[i].Thickness))
            {
                var rise = new Rise(Vector.MinNative(layers[i].Thickness * k, new(Rise.Longest)));
                Up(ref steps[i], in i == deepest ? ref rigid : ref steps[i + 1].AtTop, layers[i].IsSmooth, rise);
            }
        }

        var (shear, normal) = (zero, zero - weight);
        for (var i = 0; i <= deepest; i++)
        {
            Down(in steps[i], ref shear, ref normal, ref tables[i][place]);
        }
    }

    /// <summary>Carries a state to the top of a layer. Its tractions are divided by the layer's 2μ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static State Carry(in State at, T gamma, in Rise rise)
    {
        var (p, r) = (gamma * (at.U + at.S), gamma * (at.W + at.Tau));
        var (first, second) = ((rise.Even * p) - (rise.Odd * r), (rise.Even * r) - (rise.Odd * p));
        var bent = p + p - at.S;
        return new(
            (rise.Cosh * at.U) - (rise.Sinh * (at.W + at.Tau + at.Tau)) + first,
            (rise.Cosh * at.W) - (rise.Sinh * (at.U + at.S - bent)) - second,
            (rise.Cosh * at.Tau) - (rise.Sinh * bent) + second,
            (rise.Cosh * at.S) + (rise.Sinh * at.Tau) - first);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Down(in Step step, ref T shear, ref T normal, ref LayerWave wave)
    {
        var (a, b) = ((step.AFromShear * shear) + (step.AFromNormal * normal), (step.BFromShear * shear) + (step.BFromNormal * normal));
        var (u, w) = ((step.First.U * a) + (step.Second.U * b), (step.First.W * a) + (step.Second.W * b));
        var (t, s) = (step.First.Tau * a, step.Second.S * b);
        var (p, r) = (step.Gamma * (u + s), step.Gamma * (w + t));
        var (bottomShear, bottomNormal) = (step.TwiceShear * t, step.TwiceShear * s);

        wave.Displacement.Cosh += w.Real;
        wave.Displacement.Sinh += (p + p - u - s - s).Real;
        wave.Displacement.Even -= r.Real;
        wave.Displacement.Odd += p.Real;
        wave.Stress.Cosh -= bottomNormal.Real;
        wave.Stress.Sinh -= bottomShear.Real;
        wave.Stress.Even += (step.TwiceShear * p).Real;
        wave.Stress.Odd -= (step.TwiceShear * r).Real;
        (shear, normal) = (step.Decay * bottomShear, step.Decay * bottomNormal);
    }

    /// <summary>The ground below allows two states at a layer's bottom. Carried to its top, they give the compliance there.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Up(ref Step step, in Compliance below, bool isSmooth, in Rise rise)
    {
        step.First = isSmooth ? new(one, zero, zero, zero) : new(below.Sliding, below.Coupling, step.Softness, zero);
        step.Second = new(isSmooth ? zero : below.Coupling, below.Sinking, zero, step.Softness);
        var first = Carry(step.First, step.Gamma, rise);
        var second = Carry(step.Second, step.Gamma, rise);

        var inverse = step.Softness * ((first.Tau * second.S) - (second.Tau * first.S)).Inverse();
        var (aFromShear, aFromNormal) = (inverse * second.S, zero - (inverse * second.Tau));
        var (bFromShear, bFromNormal) = (zero - (inverse * first.S), inverse * first.Tau);
        (step.AFromShear, step.AFromNormal, step.BFromShear, step.BFromNormal, step.Decay) = (aFromShear, aFromNormal, bFromShear, bFromNormal, rise.Decay);
        step.AtTop = new((first.U * aFromShear) + (second.U * bFromShear), (first.U * aFromNormal) + (second.U * bFromNormal), (first.W * aFromNormal) + (second.W * bFromNormal));
    }

    /// <summary>The symmetric matrix that gives (U, W) from (T, S).</summary>
    private readonly record struct Compliance(T Sliding, T Coupling, T Sinking);

    private readonly struct State(T u, T w, T t, T s)
    {
        public readonly T U = u, W = w, Tau = t, S = s;
    }

    /// <summary>One layer's material, and what the sweep up leaves for the sweep down: the state at its bottom is a·First + b·Second.</summary>
    private struct Step
    {
        public T TwiceShear, Softness, Gamma;
        public State First, Second;
        public T AFromShear, AFromNormal, BFromShear, BFromNormal;
        public Vector<double> Decay;
        public Compliance AtTop;
    }
}
