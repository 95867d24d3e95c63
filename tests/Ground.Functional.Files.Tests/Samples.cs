using System.Text;

namespace Ground.Functional.Files.Tests;

internal static class Samples
{
    public static string Example(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", "examples", name));

    public static DesignCase Case(string text, string name = "case.yaml") => CaseFile.Read(InputFile.FromText(text, name));

    public static ValueList<InputProblem> ProblemsOf(string text, string name = "case.yaml") => Assert.Throws<InputException>(() => Case(text, name)).Problems;

    /// <summary>The text as different editors save it.</summary>
    public static IEnumerable<InputFile> Saved(string text, string name, int codePage)
    {
        Encoding[] encodings = [new UTF8Encoding(true), new UTF8Encoding(false), Encoding.Unicode, new UnicodeEncoding(false, false), Encoding.BigEndianUnicode, Encoding.UTF32, CodePagesEncodingProvider.Instance.GetEncoding(codePage)];
        return from encoding in encodings
               from ending in new[] { "\n", "\r\n", "\r" }
               select InputFile.FromStream(new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes("\n" + text.ReplaceLineEndings(ending))]), name);
    }

    public static Gen<string> OneOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    /// <summary>The text with a few pieces cut out, repeated or replaced.</summary>
    public static Gen<string> Mutated(string text, params string[] pieces) =>
        Gen.Select(Gen.Int[0, text.Length], Gen.Int[0, 12], OneOf(pieces)).Array[1, 3].Select(edits => edits.Aggregate(text, (current, edit) =>
            current[..Math.Min(edit.Item1, current.Length)] + edit.Item3 + current[Math.Min(edit.Item1 + edit.Item2, current.Length)..]));
}
