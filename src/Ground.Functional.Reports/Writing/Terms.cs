namespace Ground.Functional.Reports;

/// <summary>The profession's words for the library's enums and warning codes.</summary>
internal static class Terms
{
    private static readonly Dictionary<string, string> Warnings = new()
    {
        [WarningCodes.SoftOverStiff] = "軟らかい層の下に硬い層があり、等価層厚法は沈下量を過小評価するおそれがある。",
        [WarningCodes.BelowExact] = "採用した計算法は沈下量を10%以上小さく見積もっている。",
        [WarningCodes.EstimatedParameter] = "地盤定数に推定値を用いている。",
        [WarningCodes.MissingInput] = "入力が不足しており、求められない結果がある。",
        [WarningCodes.ImpossibleGround] = "有効応力が正にならない。単位体積重量を確認すること。",
        [WarningCodes.UnboundedSettlement] = "半無限地盤上の無限長荷重のため、沈下量が定まらない。",
        [WarningCodes.NotApplicable] = "計算法の適用範囲外である。",
        [WarningCodes.NotConverged] = "計算が収束しなかった。",
        [WarningCodes.CentreOutside] = "図心が基礎の外にあり、沈下量を過小評価している。",
        [WarningCodes.YieldBelowOverburden] = "圧密降伏応力が有効土被り圧を下回るため、正規圧密として扱った。",
        [WarningCodes.AssumedIncompressible] = "土質が不明な層は圧密しないものとした。",
        [WarningCodes.LargeStrain] = "圧密ひずみが過大である。",
        [WarningCodes.LargeEccentricity] = "荷重が核の外に作用し、基礎の一部が浮き上がる。",
        [WarningCodes.LowerCapacity] = "他の計算法では支持力が10%以上小さい。",
        [WarningCodes.NoSlipSurface] = "成立するすべり面がない。",
        [WarningCodes.NoStrength] = "地盤に強度が与えられていない。",
        [WarningCodes.SelfSinking] = "自沈層の有無を確認し、沈下を検討すること。",
        [WarningCodes.NoAllowableStress] = "許容応力度が0である。",
        [WarningCodes.ExceedsAllowable] = "接地圧が許容応力度を超えている。",
        [WarningCodes.ExceedsLimit] = "沈下量、変形角または傾斜角が限界値を超えている。",
        [WarningCodes.SparseReadings] = "観測間隔に大きな空白がある。",
        [WarningCodes.Overlap] = "基礎が平面上で重なっている。",
        [WarningCodes.ShortTest] = "圧密試験の最大圧力が不足しているおそれがある。",
        [WarningCodes.NotRead] = "使用していないデータがある。",
        [WarningCodes.EarlyForecast] = "観測期間が短く、沈下予測の信頼性が低い。",
        [WarningCodes.BelowHole] = "調査深度より下の地盤は仮定である。",
        [WarningCodes.UnclassifiedSoil] = "土質を判別できない層は粘性土とした。",
        [WarningCodes.VariableLayer] = "層内でN値のばらつきが大きい。",
        [WarningCodes.WaterTable] = "地下水位の設定を確認すること。",
        [WarningCodes.MeshLimit] = "メッシュが形状または地盤の範囲を近似している。",
        [WarningCodes.TooLarge] = "解析モデルが使用可能なメモリを超える。",
        [WarningCodes.Extrapolated] = "降伏点は計算した曲線の範囲外にあり、外挿値である。",
        [WarningCodes.InconsistentLog] = "柱状図のデータに不整合がある。",
    };

    public static string? InJapanese(string code) => Warnings.GetValueOrDefault(code);

    public static string Of(this Voice say, Enum? term) => term switch
    {
        SettlementMethod.Exact => say["exact solution", "多層弾性厳密解"],
        SettlementMethod.EquivalentThickness => say["equivalent thickness", "等価層厚法"],
        SettlementMethod.EquivalentModulus => say["equivalent modulus", "等価弾性係数法"],
        SettlementMethod.Steinbrenner => say["Steinbrenner", "Steinbrenner の近似解"],
        BearingMethod.Code => say["code formula", "支持力式"],
        BearingMethod.Slices => say["composite slip line", "複合すべり面法"],
        BearingMethod.Punching => say["punching", "パンチング破壊"],
        BearingMethod.Sounding => say["screw-weight sounding", "スクリューウエイト貫入試験"],
        BearingMethod.PlateTest => say["plate load test", "平板載荷試験"],
        BearingFormula.Notification1113 => say["MLIT Notification 1113", "平成13年国交省告示第1113号"],
        BearingFormula.Aij => say["AIJ form", "建築基礎構造設計指針の式"],
        BearingFormula.Caquot => say["Caquot's factors", "Caquot の支持力係数"],
        Criterion.Bearing => say["bearing capacity", "支持力"],
        Criterion.Immediate or CheckKind.ImmediateSettlement => say["immediate settlement", "即時沈下"],
        Criterion.Consolidation or CheckKind.ConsolidationSettlement => say["consolidation", "圧密沈下"],
        CheckKind.Pressure => say["pressure", "接地圧"],
        CheckKind.ImmediateDistortion => say["distortion, immediate", "変形角（即時沈下）"],
        CheckKind.ConsolidationDistortion => say["distortion, consolidation", "変形角（圧密沈下）"],
        CheckKind.Distortion => say["distortion", "変形角"],
        CheckKind.Differential => say["differential settlement", "不同沈下量"],
        CheckKind.Tilt => say["tilt", "傾斜角"],
        LoadTerm.LongTerm => say["long term", "長期"],
        LoadTerm.ShortTerm => say["short term", "短期"],
        SoilKind.Sand => say["sand", "砂質土"],
        SoilKind.Clay => say["clay", "粘性土"],
        SoilKind.Rock => say["rock", "岩"],
        Distribution.Lognormal => say["lognormal", "対数正規分布"],
        Distribution.Normal => say["normal", "正規分布"],
        Distribution.Uniform => say["uniform", "一様分布"],
        SoilParameter parameter => ((string[])["γ", "E", "ν", "φ", "c", "Cc", "Cs", "e₀", "OCR", "σc", "mv"])[(int)parameter],
        ModulusTest.Plate => say["plate test", "平板載荷試験"],
        ModulusTest.Penetration => say["SPT", "標準貫入試験"],
        ModulusTest.Borehole => say["borehole test", "孔内水平載荷試験"],
        ModulusTest.Laboratory => say["laboratory test", "室内試験"],
        ForecastMethod.Asaoka => say["Asaoka", "浅岡法"],
        ForecastMethod.Hyperbolic => say["hyperbolic", "双曲線法"],
        _ => "–",
    };

    public static string Outline(this Voice say, Footing footing) => footing.Shape switch
    {
        FootingShape.Rectangle => $"{say.Depth[footing.Width.Value]} × {say.Depth.Full(footing.Length?.Value)}",
        FootingShape.Circle => $"{say["circle", "円形"]} {say.Depth.Full(footing.Width.Value)}",
        FootingShape.Strip => $"{say["strip", "布基礎"]} {say.Depth.Full(footing.Width.Value)}",
        _ => $"{say["polygon", "多角形"]} {string.Join(' ', footing.Vertices.Select(vertex => $"({say.Depth[vertex.X.Value]}, {say.Depth[vertex.Y.Value]})"))} {say.Depth.Name}",
    };
}
