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

    /// <summary>Full-width letters and digits become ASCII, half-width kana full-width, and every space and minus sign the plain one.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter is 'ﾞ' or 'ﾟ' && folded.Length > 0 && folded[^1] is >= 'カ' and <= 'ホ')
            {
                folded[^1] += (char)(letter - 'ﾞ' + 1);
            }
            else if (letter is not ('\u200B' or '\uFEFF' or '\u200E' or '\u200F'))
            {
                folded.Append(letter switch
                {
                    >= '！' and <= '～' => (char)(letter - '！' + '!'),
                    >= '･' and <= 'ﾝ' => WideKana[NarrowKana.IndexOf(letter, StringComparison.Ordinal)],
                    '−' or '‐' or '–' => '-',
                    _ => char.IsWhiteSpace(letter) ? ' ' : letter,
                });
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>Line breaks and other control characters become spaces, so that text cannot leave its comment or message.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? ' ' : letter));

    /// <summary>The candidate that is the fewest edits away, if it is close enough to be what was meant.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var word = Fold(typed).ToUpperInvariant();
        return word.Length > 60 ? null : candidates
            .Select(candidate => (Candidate: candidate, Edits: Edits(word, candidate.ToUpperInvariant())))
            .Where(match => match.Edits <= Math.Max(1, Math.Max(word.Length, match.Candidate.Length) / 2))
            .OrderBy(match => match.Edits)
            .Select(match => match.Candidate)
            .FirstOrDefault();
    }

    private static int Edits(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= to.Length; j++)
            {
                (row[j], diagonal) = (Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == to[j - 1] ? 0 : 1)), row[j]);
            }
        }

        return row[^1];
    }
}
