using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>A control point of a triangle's stress, while its terms and its cones are gathered.</summary>
internal sealed class StressPoint
{
    private int? block;

    /// <summary>The point midway between two corners, which may be the same.</summary>
    public StressPoint(LoadedSection section, SectionPoint first, SectionPoint second)
    {
        X = (first.X + second.X) / 2;
        Breadth = section.Breadth(X);

        // The control value of breadth times depth, over that of breadth.
        var product = ((section.Breadth(first.X) * second.Z) + (section.Breadth(second.X) * first.Z)) / 2;
        Depth = IsOnAxis ? first.Z : product / Breadth;
    }

    public double X { get; }

    /// <summary>The field's control value is this times the point's stress.</summary>
    public double Breadth { get; }

    /// <summary>The depth whose strength and overburden apply.</summary>
    public double Depth { get; }

    /// <summary>A point on the axis of symmetry has no breadth, and so no unknowns.</summary>
    public bool IsOnAxis => Breadth == 0;

    public List<EquationTerm> Terms { get; } = new(capacity: 8);

    public List<ConeConstraint> Cones { get; } = new(capacity: 1);

    /// <summary>The limits that the ground beyond the mesh sets.</summary>
    public List<ConeConstraint> BoundaryCones { get; } = [];

    public void AddTo(ConeProgramme programme)
    {
        if (!IsOnAxis)
        {
            block = programme.AddBlock(CollectionsMarshal.AsSpan(Terms), [.. Cones, .. BoundaryCones]);
        }
    }

    public ControlStress StressIn(ConeIterate solution) => new(block is { } index ? solution.Blocks[index] : default, Breadth, Depth);

    /// <summary>The multipliers of its first cone are a strain rate. This is what it dissipates, with some strength added.</summary>
    public double Dissipation(ConeProgramme programme, ConeIterate solution, double addedStrength) =>
        block is { } index ? (Cones[0].Constant.Axis + addedStrength) * solution.ConeMultipliers[programme.ConeStarts[index]].Axis : 0;

    /// <summary>hᵀ·z of its boundary cones: the part of the load factor that the strength beyond the mesh accounts for.</summary>
    public double DissipationBeyond(ConeProgramme programme, ConeIterate solution)
    {
        var dissipation = 0.0;
        for (var i = 0; i < BoundaryCones.Count; i++)
        {
            var cone = programme.ConeStarts[block!.Value] + Cones.Count + i;
            dissipation += BoundaryCones[i].Constant.Dot(solution.ConeMultipliers[cone]);
        }

        return dissipation;
    }
}
