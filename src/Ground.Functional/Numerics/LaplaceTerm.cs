using System.Numerics;

namespace Ground.Functional;

/// <summary>A term of a numerical inverse Laplace transform: the real part of Weight × F(S), for a transform F.</summary>
internal readonly record struct LaplaceTerm(Complex S, Complex Weight);
