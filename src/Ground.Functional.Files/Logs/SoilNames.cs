using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Classifies the free-text soil names of logs. In Japanese the last soil word governs: 砂質シルト is silt, シルト質砂 is sand.</summary>
internal static partial class SoilNames
{
    /// <summary>The material of the first name that has a soil word, or else of the symbol. Numeric codes change between versions and are not read.</summary>
    public static Material Classify(IEnumerable<string> names, string? symbol)
    {
        // Text in brackets counts only if the rest names no soil: 盛土（砂礫）, but 砂（シルト薄層を挟む）.
        var texts = names.Select(Tidy).SelectMany(name => new[] { Bracketed().Replace(name, " "), name });
        var named = texts.Select(OfName).Concat(names.Select(name => EnglishSoilNames.Classify(Typing.Fold(name)))).FirstOrDefault(material => material != Material.Unknown);
        var material = named == Material.Unknown ? OfSymbol(Typing.Fold(symbol ?? "").Trim('(', ')', '[', ']', '{', '}')) : named;

        // Rock that has been dumped, weathered to soil or dissolved away is no longer rock.
        return material == Material.Rock && names.Any(name => IsMadeGround(name) || NoLongerRock().IsMatch(name)) ? Material.Unknown : material;
    }

    public static bool IsMadeGround(string name) => MadeGround().IsMatch(Tidy(name)) || EnglishSoilNames.IsMadeGround(name);

    /// <summary>Names are spaced out to fill a column, and the long vowel of ローム is often typed as a dash.</summary>
    private static string Tidy(string name) => DashInKana().Replace(Typing.Fold(name).Replace(" ", "", StringComparison.Ordinal), "ー");

    private static Material OfName(string name)
    {
        var matches = Word().Matches(name).Where(word => !Admixture().IsMatch(name.AsSpan(word.Index + word.Length))).ToList();
        var words = matches.ConvertAll(word => Enum.GetValues<Material>().First(material => word.Groups[material.ToString()].Success));

        // 砂質 only qualifies the noun after it, so if that is unknown, so is the soil.
        if (matches is [.., var last] && Qualifier().IsMatch(name.AsSpan(last.Index + last.Length)))
        {
            return Material.Unknown;
        }

        // In alternating beds, the fine soil decides how the layer settles.
        var fine = words.FindLast(material => material is Material.Silt or Material.Clay or Material.Organic or Material.Peat);
        var main = name.Contains("互層", StringComparison.Ordinal) && fine != Material.Unknown ? fine : words.LastOrDefault();
        return main is Material.Silt or Material.Clay && words.Exists(material => material is Material.Organic or Material.Peat) ? Material.Organic : main;
    }

    /// <summary>Case matters: MS is sandy silt and Ms mudstone. SF alone is topsoil in some logs and sand with fines in others.</summary>
    private static Material OfSymbol(string symbol) => symbol.Split('_', '/')[^1] switch
    {
        "Pt" or "Mk" => Material.Peat,
        "Cs" => Material.Clay,
        "Sf" => Material.Sand,
        "Ms" or "Ss" or "Cg" or "Tf" or "Sh" or "Sl" or "St" or "Gr" or "An" or "Ba" or "Ls" or "Ch" or "WR" or "SR" or "HR" or "MR" => Material.Rock,
        "SF" or "CO" or [_, >= 'a' and <= 'z', ..] => Material.Unknown,
        ['G', ..] => Material.Gravel,
        ['S', ..] => Material.Sand,
        ['O', ..] or "MO" => Material.Organic,
        ['M', ..] => Material.Silt,
        ['C' or 'V', ..] => Material.Clay,
        _ => Material.Unknown,
    };

    [GeneratedRegex(
        "(?<Gravel>岩砕|岩塊|岩ズリ|岩ずり|岩屑|崖錐)"
        + "|(?<Rock>(砂|礫|泥|シルト|粘土|粘板|石灰)?岩(?!片)|土丹|チャート|ホルンフェルス|デイサイト|タフ|石炭|亜炭)"
        + "|(?<Peat>腐[植食蝕]土|泥炭|ピート|高有機質土|黒泥)"
        + "|(?<Organic>有機質|有機土|腐[植食]質|黒[ボぼ][クく])"
        + "|(?<Gravel>礫|れき|レキ|砂利|玉石|転石|砕石|栗石|捨石|路盤|コンクリート|アスファルト|アスコン|舗装|ガラ(?!ス))"
        + "|(?<Sand>砂|マサ|まさ|真砂|シラス|しらす|スコリア|軽石|浮石|粗粒土)"
        + "|(?<Silt>シルト|火山灰(?!質))"
        + "|(?<Clay>粘土|粘性土|粘質土|ローム|ヘドロ|へどろ|泥|細粒土)",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Word();

    [GeneratedRegex(@"\A[物分層]?[をのが]?(少量|多量に?|多く|薄く)?(混|まじ|交じ?り|入り|含|挟|はさ|伴|薄層|点在|介在)")]
    private static partial Regex Admixture();

    [GeneratedRegex(@"\A質(?!土|盛|埋|表土|\W|\z)")]
    private static partial Regex Qualifier();

    [GeneratedRegex("(?<=[ァ-ヶ])[-―—─](?=[ァ-ヶ])")]
    private static partial Regex DashInKana();

    [GeneratedRegex("空洞|風化土|残積土|土砂|粘土化")]
    private static partial Regex NoLongerRock();

    [GeneratedRegex(@"[(\[〔【][^()\[\]〔〕【】]*[)\]〕】]")]
    private static partial Regex Bracketed();

    [GeneratedRegex("盛り?土|埋め?土|埋め?戻|埋め?立|表土|客土|耕作?土|廃棄物|瓦礫")]
    private static partial Regex MadeGround();
}
