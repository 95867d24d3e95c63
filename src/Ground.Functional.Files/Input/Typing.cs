using System.Text;

namespace Ground.Functional.Files;

/// <summary>
/// Evens out the ways one thing can be typed. Unicode normalisation is not used: it depends on the platform's
/// libraries, and would turn 10³ into 103.
/// </summary>
internal static class Typing
{
    private const string NarrowKana = "･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ";
    private const string WideKana = "・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

    /// <summary>Longer text is no slip for any word, and would be slow to compare.</summary>
    private const int LongestWord = 60;

    /// <summary>
    /// Full-width letters and digits become ASCII, half-width kana full-width, and every space and minus sign the plain one.
    /// Spaces at the ends are removed.
    /// </summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            var followsVoiceableKana = folded.Length > 0 && folded[^1] is >= 'カ' and <= 'ホ';
            if (letter is 'ﾞ' or 'ﾟ' && followsVoiceableKana)
            {
                // Half-width kana have their voicing marks apart. In Unicode, バ and パ are the two letters after ハ.
                folded[^1] += (char)(letter == 'ﾞ' ? 1 : 2);
            }
            else if (!IsInvisible(letter))
            {
                folded.Append(FoldLetter(letter));
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>Line breaks and other control characters become spaces, so that text cannot leave its comment or message.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(letter => MayBreakLine(letter) ? ' ' : letter));

    /// <summary>The first candidate that is the fewest edits away, if it is close enough to be what was meant.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var word = Fold(typed).ToUpperInvariant();
        if (word.Length > LongestWord)
        {
            return null;
        }

        string? nearest = null;
        var fewestEdits = int.MaxValue;
        foreach (var candidate in candidates)
        {
            var edits = LevenshteinDistance(word, candidate.ToUpperInvariant());
            var halfOfLonger = Math.Max(word.Length, candidate.Length) / 2;
            if (edits < fewestEdits && edits <= Math.Max(1, halfOfLonger))
            {
                nearest = candidate;
                fewestEdits = edits;
            }
        }

        return nearest;
    }

    private static char FoldLetter(char letter) => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        >= '･' and <= 'ﾝ' => WideKana[NarrowKana.IndexOf(letter, StringComparison.Ordinal)],
        '−' or '‐' or '–' => '-',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };

    /// <summary>The zero-width space, the byte-order mark and the two marks of writing direction.</summary>
    private static bool IsInvisible(char letter) => letter is '\u200B' or '\uFEFF' or '\u200E' or '\u200F';

    /// <summary>A control character, or Unicode's line or paragraph separator.</summary>
    private static bool MayBreakLine(char letter) => char.IsControl(letter) || letter is '\u2028' or '\u2029';

    /// <summary>The fewest insertions, deletions and substitutions, by the Wagner–Fischer algorithm with one row of its table.</summary>
    private static int LevenshteinDistance(string from, string to)
    {
        // row[j] is the distance from the letters taken so far to the first j letters of the target.
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0];
            row[0]++;
            for (var j = 1; j <= to.Length; j++)
            {
                var bySubstitution = diagonal + (letter == to[j - 1] ? 0 : 1);
                var byDeletion = row[j] + 1;
                var byInsertion = row[j - 1] + 1;
                diagonal = row[j];
                row[j] = Math.Min(bySubstitution, Math.Min(byDeletion, byInsertion));
            }
        }

        return row[^1];
    }
}
