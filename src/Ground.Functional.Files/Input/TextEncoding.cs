using System.Text;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>
/// Finds a file's encoding from its bytes, because a declared one is often left over from before the file was saved again.
/// A wrong guess can only garble names: a number or a unit in the wrong code page does not parse.
/// </summary>
internal static partial class TextEncoding
{
    private const char Unreadable = '\uFFFD';

    public static string Decode(ReadOnlySpan<byte> bytes) => Detect(bytes) is var encoding && encoding.CodePage is 932 or 51932 ? LineByLine(bytes, encoding) : encoding.GetString(bytes);

    public static Encoding Detect(ReadOnlySpan<byte> bytes)
    {
        var marked = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => bytes is [0xEF, 0xBB, 0xBF, ..] || System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
        if (marked is not null || IsMostlyReadable(Encoding.UTF8.GetString(bytes)))
        {
            return marked ?? Encoding.UTF8;
        }

        var declaresEuc = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 100)]).Contains("euc-jp", StringComparison.OrdinalIgnoreCase);
        var japanese = CodePage(declaresEuc ? 51932 : 932);
        return LineByLine(bytes, japanese) is var text && IsMostlyReadable(text) && JapaneseWord().IsMatch(text) ? japanese : CodePage(1252);
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback($"{Unreadable}"))!;

    private static bool IsMostlyReadable(string text) => 5L * text.AsSpan().Count(Unreadable) < text.Count(letter => letter > 127);

    /// <summary>A stray first byte of a pair would otherwise swallow the line break after it, and so hide the next line in a comment.</summary>
    private static string LineByLine(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var text = new StringBuilder(bytes.Length);
        for (int end; (end = bytes.IndexOfAny((byte)'\r', (byte)'\n')) >= 0; bytes = bytes[(end + 1)..])
        {
            text.Append(encoding.GetString(bytes[..end])).Append((char)bytes[end]);
        }

        return text.Append(encoding.GetString(bytes)).ToString();
    }

    // An accented Latin letter and the one after it also read as a kanji, but that is then inside a Latin word.
    [GeneratedRegex(@"[\u3000-\u30FA\uFF01-\uFF5E]|(?<![A-Za-z\u4E00-\u9FFF])[\u4E00-\u9FFF]+(?![A-Za-z\u4E00-\u9FFF])|[\u4E00-\u9FFF]{3}")]
    private static partial Regex JapaneseWord();
}
