namespace Ground.Functional;

/// <summary>What a logged layer is mainly made of.</summary>
public enum Material
{
    /// <summary>The log does not say. It is treated as clay, which is the safer guess.</summary>
    Unknown,

    /// <summary>Gravel, cobbles, crushed stone or paving.</summary>
    Gravel,

    /// <summary>Sand.</summary>
    Sand,

    /// <summary>Silt.</summary>
    Silt,

    /// <summary>Clay or loam.</summary>
    Clay,

    /// <summary>Organic silt or clay.</summary>
    Organic,

    /// <summary>Peat.</summary>
    Peat,

    /// <summary>Rock, fresh or weathered.</summary>
    Rock,
}
