using System.Text;

namespace Ground.Functional.Files.Tests;

/// <summary>Input files for tests: the examples, and texts as they might be saved or damaged.</summary>
internal static class Samples
{
    public static string Example(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", "examples", name));

    public static DesignCase Case(string text, string name = "case.yaml") => CaseFile.Read(InputFile.FromText(text, name));

    public static ValueList<InputProblem> ProblemsOf(string text, string name = "case.yaml") =>
        Assert.Throws<InputException>(() => Case(text, name)).Problems;

    /// <summary>The text as different editors save it.</summary>
    public static IEnumerable<InputFile> Saved(string text, string name, int codePage)
    {
        Encoding[] encodings =
        [
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true),
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Encoding.Unicode,
            new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            CodePagesEncodingProvider.Instance.GetEncoding(codePage),
        ];
        string[] lineEnds = ["\n", "\r\n", "\r"];

        foreach (var encoding in encodings)
        {
            foreach (var lineEnd in lineEnds)
            {
                byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes("\n" + text.ReplaceLineEndings(lineEnd))];
                yield return InputFile.FromStream(new MemoryStream(bytes), name);
            }
        }
    }

    public static Gen<string> OneOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    /// <summary>The text with a few pieces cut out, repeated or replaced.</summary>
    public static Gen<string> Mutated(string text, params string[] pieces)
    {
        var edit = Gen.Select(Gen.Int[0, text.Length], Gen.Int[0, 12], OneOf(pieces), (at, cut, piece) => new TextEdit(at, cut, piece));
        return edit.Array[1, 3].Select(edits => edits.Aggregate(text, (current, each) => each.ApplyTo(current)));
    }

    /// <summary>Asserts that a text gives a case for each of its holes, or is refused with a message.</summary>
    public static void ExpectCasesOrMessage(string text, string name)
    {
        var error = Record.Exception(() =>
        {
            foreach (var hole in BoreholeFile.Read(InputFile.FromText(text, name)))
            {
                hole.ToCase();
            }
        });
        Assert.True(error is null or InputException or NoResultException, error?.ToString());
    }

    /// <summary>Puts a piece in place of some characters.</summary>
    private sealed record TextEdit(int Start, int Length, string Piece)
    {
        public string ApplyTo(string text)
        {
            var before = text[..Math.Min(Start, text.Length)];
            var after = text[Math.Min(Start + Length, text.Length)..];
            return before + Piece + after;
        }
    }
}
