using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Ground.Functional.Files;

/// <summary>
/// Finds a file's encoding from its bytes, because a declared one is often left over from before the file was saved again.
/// A wrong guess can only garble names: a number or a unit in the wrong code page does not parse.
/// </summary>
internal static partial class TextEncoding
{
    private const int ShiftJis = 932;
    private const int EucJp = 51932;
    private const int WesternWindows = 1252;

    /// <summary>What a decoder puts in place of bytes that it cannot read.</summary>
    private const char Unreadable = '\uFFFD';

    /// <summary>An encoding fits if fewer than one in this many of the characters outside ASCII are unreadable.</summary>
    private const long CharactersPerUnreadable = 5;

    /// <summary>How many bytes are searched for the name of an encoding, which an XML declaration gives.</summary>
    private const int DeclarationLength = 100;

    // An accented Latin letter and the one after it also read as a kanji, but that is then inside a Latin word.
    private const string KanaOrFullWidth = @"[\u3000-\u30FA\uFF01-\uFF5E]";
    private const string KanjiOutsideLatinWord = @"(?<![A-Za-z\u4E00-\u9FFF])[\u4E00-\u9FFF]+(?![A-Za-z\u4E00-\u9FFF])";
    private const string ThreeKanji = @"[\u4E00-\u9FFF]{3}";

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = Detect(bytes);
        return encoding.CodePage is ShiftJis or EucJp ? DecodeLineByLine(bytes, encoding) : encoding.GetString(bytes);
    }

    public static Encoding Detect(ReadOnlySpan<byte> bytes)
    {
        if (DetectFromFirstBytes(bytes) is { } evident)
        {
            return evident;
        }

        if (Utf8.IsValid(bytes) || IsMostlyReadable(Encoding.UTF8.GetString(bytes)))
        {
            return Encoding.UTF8;
        }

        var japanese = CodePage(DeclaresEucJp(bytes) ? EucJp : ShiftJis);
        var asJapanese = DecodeLineByLine(bytes, japanese);
        return IsMostlyReadable(asJapanese) && JapaneseWord().IsMatch(asJapanese) ? japanese : CodePage(WesternWindows);
    }

    /// <summary>By a byte-order mark, or by the zero byte of a first letter in UTF-16; null if there is neither.</summary>
    private static Encoding? DetectFromFirstBytes(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => null,
    };

    private static bool DeclaresEucJp(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, DeclarationLength)]);
        return start.Contains("euc-jp", StringComparison.OrdinalIgnoreCase);
    }

    private static Encoding CodePage(int number)
    {
        var marksUnreadable = new DecoderReplacementFallback($"{Unreadable}");
        return CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ReplacementFallback, marksUnreadable)!;
    }

    private static bool IsMostlyReadable(string text)
    {
        var unreadable = text.AsSpan().Count(Unreadable);
        var outsideAscii = text.Count(letter => !char.IsAscii(letter));
        return CharactersPerUnreadable * unreadable < outsideAscii;
    }

    /// <summary>
    /// A stray first byte of a pair would otherwise swallow the line break after it, and so hide the next line in a comment.
    /// </summary>
    private static string DecodeLineByLine(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var text = new StringBuilder(bytes.Length);
        var rest = bytes;
        while (true)
        {
            var lineBreak = rest.IndexOfAny((byte)'\r', (byte)'\n');
            if (lineBreak < 0)
            {
                return text.Append(encoding.GetString(rest)).ToString();
            }

            text.Append(encoding.GetString(rest[..lineBreak]));
            text.Append((char)rest[lineBreak]);
            rest = rest[(lineBreak + 1)..];
        }
    }

    [GeneratedRegex($"{KanaOrFullWidth}|{KanjiOutsideLatinWord}|{ThreeKanji}")]
    private static partial Regex JapaneseWord();
}
