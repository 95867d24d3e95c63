namespace Ground.Functional.Files;

/// <summary>A single value as it is written, whether word or number. Its text is null for an explicit null.</summary>
internal sealed class ScalarNode(int line, string? text) : DocumentNode(line)
{
    public string? Text { get; } = text;
}
