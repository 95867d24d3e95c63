namespace Ground.Functional.FiniteElements;

/// <summary>The size of a finite-element model, as it was solved: halved along each plane of symmetry.</summary>
public readonly record struct MeshSize
{
    internal MeshSize(int nodes, int elements, int unknowns, Information memory)
    {
        Nodes = nodes;
        Elements = elements;
        Unknowns = unknowns;
        Memory = memory;
    }

    /// <summary>Its nodes.</summary>
    public int Nodes { get; }

    /// <summary>Its elements, interfaces included.</summary>
    public int Elements { get; }

    /// <summary>Its equations.</summary>
    public int Unknowns { get; }

    /// <summary>The memory that it was estimated to need.</summary>
    public Information Memory { get; }
}
