namespace Ground.Functional;

/// <summary>The ground that a borehole log stands for. Its depths are vertical.</summary>
/// <param name="Ground">The profile.</param>
/// <param name="Origins">Where each of its values came from.</param>
/// <param name="Warnings">The log's own warnings, and those of its interpretation.</param>
internal sealed record InterpretedLog(SoilProfile Ground, ValueList<ValueOrigin> Origins, ValueList<DesignWarning> Warnings)
{
    /// <summary>A heading for results.</summary>
    public Phrase? Title { get; init; }

    /// <summary>The bottom of the last logged layer; null if no layers are logged.</summary>
    public Length? ExploredDepth { get; init; }

    public ValueList<PenetrationTest> PenetrationTests { get; init; }
}

/// <summary>One layer of a log, with what it became and from what.</summary>
/// <param name="Index">Its index, in the log and in the profile alike.</param>
/// <param name="Layer">The layer of the profile.</param>
/// <param name="N">Its N; null if it has none.</param>
/// <param name="Evidence">What was given and measured, and the origins of its values.</param>
internal sealed record InterpretedLayer(int Index, Layer Layer, RepresentativeN? N, LayerEvidence Evidence)
{
    public Phrase Label => Layer.Label(Index);
}
