namespace Ground.Functional.Manual.Tests;

/// <summary>A fenced block of a Markdown page.</summary>
/// <param name="Language">The word after the opening fence.</param>
/// <param name="Text">What lies between the fences.</param>
/// <param name="Start">Where that text starts in the page.</param>
internal sealed record FencedBlock(string Language, string Text, int Start);
