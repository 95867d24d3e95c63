namespace Ground.Functional.FiniteElements;

/// <summary>The unit normal of an interface at one point, and two unit tangents at right angles.</summary>
internal readonly record struct InterfaceAxes(Vec Normal, Vec FirstTangent, Vec SecondTangent);
