using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Classifies English descriptions by their principal soil: the first noun for a soil, as in "sandy CLAY with pockets of sand".</summary>
internal static partial class EnglishSoilNames
{
    private const int LongestRead = 1000;

    private static readonly Material[] WeakestFirst = [Material.Peat, Material.Clay, Material.Silt, Material.Sand, Material.Gravel, Material.Rock];

    public static bool IsMadeGround(string text) => MadeGround().Match(text) is { Success: true } made && !Minor().Match(text, 0, made.Index).Success;

    public static Material Classify(string text)
    {
        text = text[..Math.Min(text.Length, LongestRead)];
        var sentence = new[] { Stratum().Replace(Asides().Replace(text, " "), ""), text }.SelectMany(each => Sentences().Split(Constituents().Replace(each, ""))).FirstOrDefault(Noun().IsMatch);
        if (sentence is null || Refuse().IsMatch(sentence))
        {
            return Material.Unknown;
        }

        // Logs to BS 5930 write the principal soil in capitals, which settles it where the grammar is loose.
        var nouns = Noun().Matches(sentence).ToList();
        nouns = sentence.Any(char.IsLower) && nouns.FindAll(noun => !noun.Value.Any(char.IsLower)) is [_, ..] capitals ? capitals : [.. nouns.Where(noun => !Minor().Match(sentence, 0, noun.Index).Success)];
        if (nouns.Count == 0)
        {
            return Material.Unknown;
        }

        var end = Detail().Match(sentence, nouns[0].Index) is { Success: true } detail ? detail.Index : sentence.Length;
        nouns = nouns.FindAll(noun => noun.Index < end);

        // In "boulder clay" the last noun governs; in "sand and clay" the weaker.
        var heads = nouns.Where((noun, i) => i == nouns.Count - 1 || sentence.AsSpan()[(noun.Index + noun.Length)..nouns[i + 1].Index].ContainsAnyExcept(' ', '-')).ToList();
        var main = Array.Find(WeakestFirst, material => heads.Exists(noun => noun.Groups[material.ToString()].Success));
        return main is Material.Clay or Material.Silt && Organic().IsMatch(sentence.AsSpan(0, end)) ? Material.Organic
            : main == Material.Rock && RecoveredAsClay().IsMatch(sentence) ? Material.Clay
            : main == Material.Rock && (IsMadeGround(text) || sentence.Contains("crushed", StringComparison.OrdinalIgnoreCase)) ? Material.Gravel
            : main == Material.Rock && NoLongerRock().IsMatch(text) ? Material.Unknown
            : main;
    }

    [GeneratedRegex(
        @"\b((?<Peat>peat|muskeg)|(?<Clay>clay|till|loam|marl|mud|brickearth|diamicton)|(?<Silt>silt|loess)|(?<Sand>sand|ash)"
        + "|(?<Gravel>gravel|cobble|boulder|shingle|ballast|hardcore|rubble|aggregate|stone|slag|brick|concrete|asphalt|tarmac|tarmacadam|macadam|bitmac|paving)"
        + "|(?<Rock>(sand|silt|mud|clay|lime|iron|grit|marl|dolo)stone|(bed)?rock|chalk|shale|slate|coal|granite|basalt|dolerite|dolomite|gabbro|andesite|rhyolite|diorite"
        + "|gneiss|schist|phyllite|quartzite|conglomerate|breccia|tuff|gr[ae]ywacke|psammite|pelite|chert|gypsum|marble))s?\\b"
        + "(?![ -](size|bound|grade|pocket|lens|band|parting|lamina|fragment|inclusion|content|matrix|filled|infill|trace|red))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Noun();

    [GeneratedRegex(@"\b(with|containing|including)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Minor();

    // After the principal soil, each of these words brings in a lesser one.
    [GeneratedRegex(@"\b(with|containing|including|occasional|rare|some|little|few|trace|of|in|recovered|comprising|composed|weathered)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Detail();

    [GeneratedRegex(@"(?<=[.,;] ?)(sand|gravel|cobbles?|boulders?) (is|are)\b[^.]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Constituents();

    // The name of a stratum, as in "GLACIAL TILL: ...", counts only if the rest names no soil.
    [GeneratedRegex(@"^[^.:,]{0,40}(:|\b(formation|member|beds|group)\b[.,]?)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Stratum();

    [GeneratedRegex(@"^((?!\b(with|clay|silt|sand|gravel)\b).)*\b(refuse|waste|landfill|rubbish)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Refuse();

    [GeneratedRegex(@"^((?!recovered).)*recovered as ((?!with\b|sand\b|gravel\b)\w+,? ){0,8}(clay|silt)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RecoveredAsClay();

    [GeneratedRegex(@"(?<![0-9])\.|\.(?![0-9])|;")]
    private static partial Regex Sentences();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Asides();

    [GeneratedRegex(@"(?<!slightly |non[- ])\b(organic|peaty)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Organic();

    [GeneratedRegex(@"\b(structureless|putty|decomposed|flour|residual soil|void|cavity|weathered to)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoLongerRock();

    [GeneratedRegex(@"\b(made ?ground|(back)?fill|top ?soil|turf)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MadeGround();
}
