using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>
/// Classifies English descriptions by their principal soil: the first noun for a soil, as in "sandy CLAY with pockets of sand".
/// </summary>
internal static partial class EnglishSoilNames
{
    /// <summary>In characters. The principal soil comes early, and the patterns are slow on a very long text.</summary>
    private const int LongestRead = 1000;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Material[] WeakestFirst =
        [Material.Peat, Material.Clay, Material.Silt, Material.Sand, Material.Gravel, Material.Rock];

    public static bool IsMadeGround(string text) => MadeGround().Match(text) is { Success: true } word && !IsMinor(word, text);

    public static Material Classify(string text)
    {
        text = text[..Math.Min(text.Length, LongestRead)];
        var sentence = PrincipalSentence(text);
        if (sentence is null || Refuse().IsMatch(sentence))
        {
            return Material.Unknown;
        }

        var nouns = PrincipalNouns(sentence);
        if (nouns.Count == 0)
        {
            return Material.Unknown;
        }

        var details = StartOfDetails().Match(sentence, nouns[0].Index);
        var clause = details.Success ? sentence[..details.Index] : sentence;
        var material = GoverningMaterial(nouns.FindAll(noun => noun.Index < clause.Length), clause);
        if (material is Material.Clay or Material.Silt && Organic().IsMatch(clause))
        {
            return Material.Organic;
        }

        return material == Material.Rock ? RockAsFound(sentence, text) : material;
    }

    /// <summary>The first sentence that names a soil. Asides and the stratum's name count only if the rest names none.</summary>
    private static string? PrincipalSentence(string text)
    {
        var withoutAsides = Aside().Replace(text, " ");
        var description = StratumName().Replace(withoutAsides, "");
        return FirstSentenceWithSoil(description) ?? FirstSentenceWithSoil(text);
    }

    private static string? FirstSentenceWithSoil(string text)
    {
        var sentences = SentenceEnd().Split(ConstituentRemark().Replace(text, ""));
        return sentences.FirstOrDefault(SoilNoun().IsMatch);
    }

    private static List<Match> PrincipalNouns(string sentence)
    {
        // Logs to BS 5930 write the principal soil in capitals, which settles it where the grammar is loose.
        var nouns = SoilNoun().Matches(sentence).ToList();
        var inCapitals = nouns.FindAll(noun => !noun.Value.Any(char.IsLower));
        if (inCapitals.Count > 0 && sentence.Any(char.IsLower))
        {
            return inCapitals;
        }

        return nouns.FindAll(noun => !IsMinor(noun, sentence));
    }

    /// <summary>Whether "with" or the like stands before a word.</summary>
    private static bool IsMinor(Match word, string text) => With().Match(text, 0, word.Index).Success;

    /// <summary>In "boulder clay" the last noun governs; in "sand and clay" the weaker.</summary>
    private static Material GoverningMaterial(List<Match> nouns, string clause)
    {
        bool QualifiesNext(int index)
        {
            if (index == nouns.Count - 1)
            {
                return false;
            }

            var end = nouns[index].Index + nouns[index].Length;
            var between = clause.AsSpan()[end..nouns[index + 1].Index];
            return !between.ContainsAnyExcept(' ', '-');
        }

        var heads = nouns.Where((_, index) => !QualifiesNext(index)).ToList();
        return Array.Find(WeakestFirst, material => heads.Exists(noun => noun.Groups[material.ToString()].Success));
    }

    /// <summary>What a layer that is named as a rock behaves as.</summary>
    private static Material RockAsFound(string sentence, string wholeText)
    {
        if (RecoveredAsClay().IsMatch(sentence))
        {
            return Material.Clay;
        }

        if (IsMadeGround(wholeText) || sentence.Contains("crushed", StringComparison.OrdinalIgnoreCase))
        {
            return Material.Gravel;
        }

        return NoLongerRock().IsMatch(wholeText) ? Material.Unknown : Material.Rock;
    }

    // Each group is named after its material. The last line passes over nouns that only qualify, as in "clay-bound" and "brick red".
    [GeneratedRegex(
        @"\b((?<Peat>peat|muskeg)"
        + "|(?<Clay>clay|till|loam|marl|mud|brickearth|diamicton)"
        + "|(?<Silt>silt|loess)"
        + "|(?<Sand>sand|ash)"
        + "|(?<Gravel>gravel|cobble|boulder|shingle|ballast|hardcore|rubble|aggregate|stone"
        + "|slag|brick|concrete|asphalt|tarmac|tarmacadam|macadam|bitmac|paving)"
        + "|(?<Rock>(sand|silt|mud|clay|lime|iron|grit|marl|dolo)stone|(bed)?rock|chalk|shale|slate|coal"
        + "|granite|basalt|dolerite|dolomite|gabbro|andesite|rhyolite|diorite|gneiss|schist|phyllite|quartzite"
        + @"|conglomerate|breccia|tuff|gr[ae]ywacke|psammite|pelite|chert|gypsum|marble))s?\b"
        + "(?![ -](size|bound|grade|pocket|lens|band|parting|lamina|fragment|inclusion|content|matrix|filled|infill|trace|red))",
        AnyCase | RegexOptions.ExplicitCapture)]
    private static partial Regex SoilNoun();

    [GeneratedRegex(@"\b(with|containing|including)\b", AnyCase)]
    private static partial Regex With();

    // After the principal soil, each of these words brings in a lesser one.
    [GeneratedRegex(
        @"\b(with|containing|including|occasional|rare|some|little|few|trace|of|in|recovered|comprising|composed|weathered)\b",
        AnyCase)]
    private static partial Regex StartOfDetails();

    // "Gravel is of flint."
    [GeneratedRegex(@"(?<=[.,;] ?)(sand|gravel|cobbles?|boulders?) (is|are)\b[^.]*", AnyCase)]
    private static partial Regex ConstituentRemark();

    // "GLACIAL TILL:" or "THANET SAND FORMATION."
    [GeneratedRegex(@"^[^.:,]{0,40}(:|\b(formation|member|beds|group)\b[.,]?)", AnyCase)]
    private static partial Regex StratumName();

    // Refuse that is named before any soil.
    [GeneratedRegex(@"^((?!\b(with|clay|silt|sand|gravel)\b).)*\b(refuse|waste|landfill|rubbish)\b", AnyCase)]
    private static partial Regex Refuse();

    // "recovered as soft grey clay", but not "recovered as gravel with clay".
    [GeneratedRegex(@"^((?!recovered).)*recovered as ((?!with\b|sand\b|gravel\b)\w+,? ){0,8}(clay|silt)\b", AnyCase)]
    private static partial Regex RecoveredAsClay();

    // A semicolon, or a full stop that is not a decimal point.
    [GeneratedRegex(@"(?<![0-9])\.|\.(?![0-9])|;")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Aside();

    [GeneratedRegex(@"(?<!slightly |non[- ])\b(organic|peaty)\b", AnyCase)]
    private static partial Regex Organic();

    [GeneratedRegex(@"\b(structureless|putty|decomposed|flour|residual soil|void|cavity|weathered to)\b", AnyCase)]
    private static partial Regex NoLongerRock();

    [GeneratedRegex(@"\b(made ?ground|(back)?fill|top ?soil|turf)\b", AnyCase)]
    private static partial Regex MadeGround();
}
