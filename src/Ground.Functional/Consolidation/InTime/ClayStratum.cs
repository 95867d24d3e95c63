namespace Ground.Functional;

/// <summary>Clay layers in contact with one another, between layers that drain or seal them.</summary>
/// <param name="Cells">Its control volumes, from the top down.</param>
/// <param name="DrainsUp">Whether water can leave through its top.</param>
/// <param name="DrainsDown">Whether water can leave through its bottom.</param>
internal sealed record ClayStratum(ControlVolume[] Cells, bool DrainsUp, bool DrainsDown);
