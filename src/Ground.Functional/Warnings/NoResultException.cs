namespace Ground.Functional;

/// <summary>The arguments are valid, but the result does not exist: an input is missing, or the answer is unbounded.</summary>
/// <remarks><see cref="Analysis.Of"/> turns this into a null result and a warning with the same code and message.</remarks>
public sealed class NoResultException : InvalidOperationException
{
    internal NoResultException(string code, string message)
        : base(message) => Code = code;

    /// <summary>One of <see cref="WarningCodes"/>.</summary>
    public string Code { get; }

    internal static NoResultException Unbounded() => new(WarningCodes.UnboundedSettlement, "The elastic settlement of a half-space under a strip or a surcharge is "
        + "unbounded. Give the last layer a thickness, or describe the load as a rectangle with its real length.");
}
