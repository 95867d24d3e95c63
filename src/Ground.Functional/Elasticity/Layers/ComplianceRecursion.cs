using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// Solves the layers for a surface pressure cos kx, a vector of wavenumbers k at a time, in a cost linear in the number of layers.
/// A sweep up uses each layer's transfer (propagator) matrix to carry the ground's 2 × 2 compliance matrix to the surface.
/// A sweep down then carries the tractions from the surface, where they are known, and finds each layer's constants of integration.
/// </summary>
/// <remarks>
/// <para>
/// The state vector (U, W, T, S) stands for u = U sin kx, w = W cos kx, τ = kT sin kx and σz = kS cos kx, with tension positive and
/// z down. The same equations hold in axial symmetry, with J1 and J0 for the sine and cosine (Ishihara, section 2).
/// </para>
/// <para>
/// Within a layer, T and S are divided by its 2μ. With p = γ(U + S) and r = γ(W + T) at its bottom, the state at the height x/k is
/// <code>
/// U(x) = U cosh x − (W + 2T) sinh x      + p·x sinh x − r·(x cosh x − sinh x)
/// W(x) = W cosh x − (U + 2S − 2p) sinh x − r·x sinh x + p·(x cosh x − sinh x)
/// T(x) = T cosh x − (2p − S) sinh x      + r·x sinh x − p·(x cosh x − sinh x)
/// S(x) = S cosh x + T sinh x             − p·x sinh x + r·(x cosh x − sinh x)
/// </code>
/// </para>
/// </remarks>
internal sealed class ComplianceRecursion<TNumber>
    where TNumber : struct, INumberVector<TNumber>
{
    private readonly ElasticLayer[] layers;
    private readonly LayerMatrices[] matrices;
    private readonly TNumber zero = TNumber.Broadcast(0);
    private readonly TNumber one = TNumber.Broadcast(1);

    /// <param name="layers">The ground below the loaded level.</param>
    /// <param name="s">The Laplace variable at which the moduli are taken.</param>
    public ComplianceRecursion(ElasticLayer[] layers, Complex s)
    {
        this.layers = layers;
        matrices = new LayerMatrices[layers.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var moduli = layers[i].ModuliAt(s);
            matrices[i].TwiceShear = TNumber.Broadcast(moduli.TwiceShear);
            matrices[i].InverseTwiceShear = TNumber.Broadcast(1 / moduli.TwiceShear);
            matrices[i].Gamma = TNumber.Broadcast(moduli.Gamma);
        }

        // To a wave, a half-space is a layer in which it dies out, and that is the same for every wavenumber.
        if (double.IsInfinity(layers[^1].Thickness))
        {
            var atTop = new ScaledHyperbolics(new(ScaledHyperbolics.MaxArgument));
            StepUp(ref matrices[^1], below: default, isSmooth: false, atTop);
        }
    }

    /// <summary>Solves for one vector of wavenumbers, and adds the real part of weight × solution to each layer's table.</summary>
    /// <param name="k">The wavenumbers, in 1/m.</param>
    /// <param name="weight">The amplitude of the surface pressure.</param>
    /// <param name="tables">A table for each layer. That of a layer too deep to feel these waves ends before the entry.</param>
    /// <param name="entry">The index of these wavenumbers in the tables.</param>
    public void Accumulate(Vector<double> k, TNumber weight, LayerCoefficients[][] tables, int entry)
    {
        var deepest = layers.Length - 1;
        while (tables[deepest].Length <= entry)
        {
            deepest--;
        }

        // Whatever the waves do not reach may as well be rigid, which is a compliance of zero.
        var rigid = default(ComplianceMatrix);
        for (var i = deepest; i >= 0; i--)
        {
            if (double.IsFinite(layers[i].Thickness))
            {
                var atTop = new ScaledHyperbolics(Vector.MinNative(layers[i].Thickness * k, new(ScaledHyperbolics.MaxArgument)));
                ref readonly var below = ref i == deepest ? ref rigid : ref matrices[i + 1].ComplianceAtTop;
                StepUp(ref matrices[i], in below, layers[i].IsSmooth, atTop);
            }
        }

        // The surface has no shear, and a pressure is a negative tension.
        var shear = zero;
        var normal = zero - weight;
        for (var i = 0; i <= deepest; i++)
        {
            StepDown(in matrices[i], ref shear, ref normal, ref tables[i][entry]);
        }
    }

    /// <summary>Applies the transfer matrix: the state at a layer's top, times e^−x, from that at its bottom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StateVector Propagate(in StateVector bottom, TNumber gamma, in ScaledHyperbolics atTop)
    {
        var p = gamma * (bottom.U + bottom.S);
        var r = gamma * (bottom.W + bottom.T);

        // Each of these terms appears in two of the four equations.
        var sharedByUAndS = (atTop.XSinh * p) - (atTop.XCoshLessSinh * r);
        var sharedByWAndT = (atTop.XSinh * r) - (atTop.XCoshLessSinh * p);
        var twoPLessS = p + p - bottom.S;

        return new(
            u: (atTop.Cosh * bottom.U) - (atTop.Sinh * (bottom.W + bottom.T + bottom.T)) + sharedByUAndS,
            w: (atTop.Cosh * bottom.W) - (atTop.Sinh * (bottom.U + bottom.S - twoPLessS)) - sharedByWAndT,
            t: (atTop.Cosh * bottom.T) - (atTop.Sinh * twoPLessS) + sharedByWAndT,
            s: (atTop.Cosh * bottom.S) + (atTop.Sinh * bottom.T) - sharedByUAndS);
    }

    /// <summary>Adds a layer's constants of integration, and turns the tractions at its top into those at its bottom.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StepDown(in LayerMatrices layer, ref TNumber shear, ref TNumber normal, ref LayerCoefficients coefficients)
    {
        var a = (layer.AFromShear * shear) + (layer.AFromNormal * normal);
        var b = (layer.BFromShear * shear) + (layer.BFromNormal * normal);

        // The state at the bottom, times e^x. The first basis state has no S, and the second no T.
        var u = (layer.First.U * a) + (layer.Second.U * b);
        var w = (layer.First.W * a) + (layer.Second.W * b);
        var t = layer.First.T * a;
        var s = layer.Second.S * b;

        var p = layer.Gamma * (u + s);
        var r = layer.Gamma * (w + t);
        var bottomShear = layer.TwiceShear * t;
        var bottomNormal = layer.TwiceShear * s;

        // The coefficients of W(x).
        coefficients.Displacement.Cosh += w.Real;
        coefficients.Displacement.Sinh += (p + p - u - s - s).Real;
        coefficients.Displacement.XSinh -= r.Real;
        coefficients.Displacement.XCoshLessSinh += p.Real;

        // The coefficients of −2μ·S(x).
        coefficients.Stress.Cosh -= bottomNormal.Real;
        coefficients.Stress.Sinh -= bottomShear.Real;
        coefficients.Stress.XSinh += (layer.TwiceShear * p).Real;
        coefficients.Stress.XCoshLessSinh -= (layer.TwiceShear * r).Real;

        shear = layer.Decay * bottomShear;
        normal = layer.Decay * bottomNormal;
    }

    /// <summary>Finds the compliance at a layer's top from that of the ground below it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StepUp(ref LayerMatrices layer, in ComplianceMatrix below, bool isSmooth, in ScaledHyperbolics atTop)
    {
        // The ground below allows two independent states at the bottom. The second is a unit normal traction.
        // The first is a unit shear traction or, since a smooth interface carries none, a unit slip.
        if (isSmooth)
        {
            layer.First = new(u: one, w: zero, t: zero, s: zero);
            layer.Second = new(u: zero, w: below.Vertical, t: zero, s: layer.InverseTwiceShear);
        }
        else
        {
            layer.First = new(u: below.Horizontal, w: below.Coupling, t: layer.InverseTwiceShear, s: zero);
            layer.Second = new(u: below.Coupling, w: below.Vertical, t: zero, s: layer.InverseTwiceShear);
        }

        var first = Propagate(layer.First, layer.Gamma, atTop);
        var second = Propagate(layer.Second, layer.Gamma, atTop);

        // By Cramer's rule, the amounts a and b of the two states that give a unit of each traction at the top.
        var determinant = (first.T * second.S) - (second.T * first.S);
        var scale = layer.InverseTwiceShear * determinant.Reciprocal();
        var aFromShear = scale * second.S;
        var aFromNormal = zero - (scale * second.T);
        var bFromShear = zero - (scale * first.S);
        var bFromNormal = scale * first.T;

        layer.AFromShear = aFromShear;
        layer.AFromNormal = aFromNormal;
        layer.BFromShear = bFromShear;
        layer.BFromNormal = bFromNormal;
        layer.Decay = atTop.Decay;
        layer.ComplianceAtTop = new(
            Horizontal: (first.U * aFromShear) + (second.U * bFromShear),
            Coupling: (first.U * aFromNormal) + (second.U * bFromNormal),
            Vertical: (first.W * aFromNormal) + (second.W * bFromNormal));
    }

    /// <summary>The symmetric matrix in U = Horizontal·T + Coupling·S and W = Coupling·T + Vertical·S, in 1/kPa.</summary>
    private readonly record struct ComplianceMatrix(TNumber Horizontal, TNumber Coupling, TNumber Vertical);

    /// <summary>The displacements on a horizontal plane, and the tractions on it over the layer's 2μ.</summary>
    private readonly struct StateVector(TNumber u, TNumber w, TNumber t, TNumber s)
    {
        public readonly TNumber U = u;
        public readonly TNumber W = w;
        public readonly TNumber T = t;
        public readonly TNumber S = s;
    }

    /// <summary>One layer's material, and what the sweep up leaves for the sweep down.</summary>
    private struct LayerMatrices
    {
        public TNumber TwiceShear;
        public TNumber InverseTwiceShear;
        public TNumber Gamma;

        // The state at the bottom is (a·First + b·Second)·Decay.
        public StateVector First;
        public StateVector Second;
        public Vector<double> Decay;

        // The matrix that gives a and b from the tractions at the top.
        public TNumber AFromShear;
        public TNumber AFromNormal;
        public TNumber BFromShear;
        public TNumber BFromNormal;

        public ComplianceMatrix ComplianceAtTop;
    }
}
