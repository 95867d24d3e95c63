namespace Ground.Functional;

/// <summary>The arguments are valid, but the result does not exist: an input is missing, or the answer is unbounded.</summary>
/// <remarks><see cref="Analysis.Of"/> turns this into a null result and a warning with the same code and message.</remarks>
public sealed class NoResultException : InvalidOperationException
{
    internal NoResultException(string code, Phrase reason)
        : base(reason.ToString()) => Warning = new(code, reason);

    /// <summary>One of <see cref="WarningCodes"/>.</summary>
    public string Code => Warning.Code;

    /// <summary>The reason as a warning, with its values and the layers that it concerns.</summary>
    public DesignWarning Warning { get; }

    internal static NoResultException Unbounded() => new(WarningCodes.UnboundedSettlement, Phrases.Ground.Unbounded);
}
