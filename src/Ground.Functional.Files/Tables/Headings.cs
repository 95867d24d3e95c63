using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>What tables' headings mean, in English and Japanese.</summary>
internal static partial class Headings
{
    private static readonly Dictionary<string, string> Keys = ((string[])
    [
        "hole borehole holeid boreholeid holeno boreholeno locaid location bh 孔名 孔番号 孔no ボーリング名 ボーリング番号 ボーリングno 地点 地点名 測点",
        "sample sampleid sampleno specimen 試料 試料番号 試料名 供試体 供試体番号",
        "top from depthfrom fromdepth topdepth depthtop depthtotop geoltop 上端 上端深度 深度上端 上限深度",
        "bottom base to depthto todepth bottomdepth basedepth depthbottom depthbase depthtobase depthtobottom geolbase 下端 下端深度 深度下端 下限深度",
        "depth z testdepth sampledepth startdepth sptdepth ispttop 深度 深さ 試験深度 開始深度 貫入深さ 貫入深度 採取深度",
        "name description layername soilname soildescription stratum strata geoldesc 土質名 地層名 層名 名称 地質名 現場土質名 土層名",
        "soil soiltype soilkind type material classification lithology 土質 土質区分 土質分類 地質 分類",
        "layer layerno no number id # 層 層番号 番号 地層 土層",
        "n nvalue spt sptn nspt sptnvalue meann averagen isptnval n値 平均n値 設計n値 代表n値",
        "blows blowcount 打撃回数 合計打撃回数", "penetration 貫入量 合計貫入量",
        "waterTable waterlevel waterdepth groundwater groundwaterlevel groundwaterdepth gwl 地下水位 孔内水位 水位",
        "load wsw 荷重", "halfTurns na turns 半回転数", "nsw halfturnspermetre halfturnspermeter 1m当たりの半回転数 1mあたりの半回転数 1m当りの半回転数",
        "stress pressure p σ σv effectivestress verticalstress effectiveverticalstress verticaleffectivestress appliedstress consolidationpressure 圧密圧力 圧密応力 圧力 応力",
        "strain axialstrain verticalstrain ε εa 軸ひずみ ひずみ 圧縮ひずみ", "deviator deviatorstress deviatoricstress q 主応力差 軸差応力 偏差応力",
        "cell cellpressure confiningpressure confiningstress σ3 側圧 側方向応力 拘束圧 セル圧", "test testtype drainage 試験条件 排水条件 試験の種類",
        "time t elapsed elapsedtime days elapseddays 経過時間 経過日数 時間 日数", "date datetime readingdate 日付 測定日 観測日 計測日 日時 年月日", "settlement s 沈下量 沈下",
        "cumulative cumulativesettlement totalsettlement 累計沈下量 累積沈下量 総沈下量",
        "thickness layerthickness h 層厚 厚さ",
        "unitWeight γ γt gamma density bulkdensity wetdensity bulkunitweight totalunitweight ρt 単位体積重量 湿潤単位体積重量 単位重量 湿潤密度 密度",
        "modulus es youngsmodulus elasticmodulus deformationmodulus 変形係数 ヤング率 弾性係数 ヤング係数", "poisson poissonsratio poissonratio ν nu ポアソン比",
        "friction frictionangle angleoffriction angleofinternalfriction phi φ ϕ 内部摩擦角 せん断抵抗角 摩擦角", "cohesion c 粘着力",
        "cu su undrainedstrength undrainedshearstrength undrainedcohesion 非排水せん断強さ 非排水せん断強度",
        "qu unconfinedstrength unconfinedcompressivestrength ucs 一軸圧縮強さ 一軸圧縮強度",
        "compressionIndex cc 圧縮指数", "swellingIndex cs cr recompressionindex 膨潤指数 膨張指数", "secondaryCompressionIndex cα calpha 二次圧密係数",
        "voidRatio e0 initialvoidratio finalvoidratio 間隙比 初期間隙比 間げき比", "ocr overconsolidationratio 過圧密比", "yieldStress pc preconsolidationpressure preconsolidationstress 圧密降伏応力",
        "volumeCompressibility mv 体積圧縮係数", "cv coefficientofconsolidation 圧密係数", "retardationTime 遅延時間",
        "note notes comment comments remark remarks 備考 記事 メモ",
    ]).SelectMany(group => group.Split(' ').Select(alias => (Alias: Bare(alias), Key: group.Split(' ')[0]))).Distinct().ToDictionary(each => each.Alias, each => each.Key);

    /// <summary>A heading's letters and digits, in one case.</summary>
    public static string Bare(string text) => string.Concat(text.Where(letter => char.IsLetterOrDigit(letter) || letter == '#')).ToUpperInvariant();

    /// <summary>A heading without its unit, and the unit, from "depth (m)", "depth [m]", "depth_m" or "depth, m".</summary>
    public static (string Name, string Unit) Split(string heading)
    {
        var text = Typing.Fold(Typing.OneLine(heading));
        if (Bracketed().Match(text) is { Success: true } bracketed)
        {
            return (bracketed.Groups["name"].Value.Trim(), Unit(bracketed.Groups["unit"].Value));
        }

        // "Settlement s" and "SPT N" end in a symbol, not a unit.
        for (var i = 1; i < text.Length - 1 && text.Length < 100; i++)
        {
            if (text[i] is ' ' or '_' or ',' or '/' && text[(i + 1)..].Trim().Replace('_', '/') is var unit && IsUnit(unit) && !(unit.Length == 1 && Keys.ContainsKey(Bare(unit))))
            {
                return (text[..i].Trim(), unit);
            }
        }

        return (text, "");
    }

    /// <summary>A unit as it stands in a heading or in a row of units.</summary>
    public static string Unit(string text) => Typing.Fold(text).Trim('(', ')', '[', ']', ' ') switch
    {
        "―" or "ー" or "—" => "-",
        var unit => Ground().Replace(unit, "").Trim(),
    };

    public static bool IsUnit(string text) => text is "%" or "-" || UnitText.Parse(text) is { } unit && unit.Powers != default;

    /// <summary>Whether a row holds units, and words such as 回, but no numbers.</summary>
    public static bool IsUnitRow(CsvRow row) => row.Cells.Where((_, i) => !row.Repeated.Contains(i)).Select(Unit).ToList() is var cells
        && cells.Exists(cell => cell != "-" && IsUnit(cell)) && cells.TrueForAll(cell => IsUnit(cell) || NumberText.Split(cell, out _).Cause is not null);

    /// <summary>What a heading means; null if it is unknown. A name may be followed by its symbol, as in "Unit weight γ".</summary>
    public static string? Key(string name, string unit)
    {
        // E is a modulus and e a void ratio; the unit tells them apart where the case cannot.
        string? Of(string text) => Bare(text) == "E" ? unit is "" or "-" ? "voidRatio" : "modulus" : Keys.GetValueOrDefault(Bare(text));

        // A prime marks a submerged weight, which must not pass for the total one.
        return name.TrimEnd() is [.., 'γ' or 'a', '\'' or '′' or '’'] ? null : Of(name) ?? (Symbol().Match(name) is { Success: true } parts && Of(parts.Groups["name"].Value) is { } key
            && (Of(parts.Groups["symbol"].Value) == key || (Bare(parts.Groups["symbol"].Value), key) is ("E", "modulus") or ("D", "depth") or ("L", "penetration")) ? key : null);
    }

    [GeneratedRegex(@"^(?<name>.*?)[\[(](?<unit>[^\[\]()]*)[\])]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(?<name>.+?)((?<=[^\x00-\u03FF])|[ ,_]+)(?<symbol>[A-Za-z\u0370-\u03FF][A-Za-z0-9']{0,2})$")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"^G\.?L\.? ?-|(?<=m) ?bgl$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ground();
}
