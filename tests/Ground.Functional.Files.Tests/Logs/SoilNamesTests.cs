namespace Ground.Functional.Files.Tests.Logs;

public class SoilNamesTests
{
    [Theory]
    [InlineData(Material.Gravel, "礫 砂礫 玉石混じり砂礫 粘土質砂礫 礫質土 盛土（砕石） 岩砕 れき")]
    [InlineData(Material.Sand, "細砂 シルト混り砂 シルトまじり中砂 砂利・礫混り砂 シルト質細砂 砂質土 火山灰質砂 まさ土 砂（シルト薄層を挟む） 腐植物混じり砂 砂、礫混じり")]
    [InlineData(Material.Silt, "シルト 砂質シルト 砂混りシルト 固結シルト ｼﾙﾄ 砂・シルト互層 シルト・砂互層 貝殻混じりシルト シルト、砂を伴う")]
    [InlineData(Material.Clay, "礫混じり砂質粘土（盛土） シルト質粘土 関東ローム 火山灰質粘性土 凝灰質粘土 岩片混じり粘土 砂質ロ－ム 砂質粘質土 砂泥互層 砂　質　粘　土 粘土、砂の薄層を挟む")]
    [InlineData(Material.Organic, "表土（有機質シルト） 有機質土 有機質粘土 黒ボク")]
    [InlineData(Material.Peat, "腐植土 泥炭 ﾋﾟｰﾄ 高有機質土 砂質ピ－ト シルト質腐植土")]
    [InlineData(Material.Rock, "砂岩 シルト岩 砂質泥岩 風化花崗岩 砂岩泥岩互層 凝灰角礫岩 土丹 軟岩")]
    [InlineData(Material.Unknown, "埋土 表土 礫混じり盛土 空洞 石灰岩空洞 泥岩風化土 盛土（泥岩） 砂質堆積物")]
    public void The_last_soil_word_governs(Material expected, string names) =>
        Assert.All(names.Split(' '), name => Assert.Equal(expected, SoilNames.Classify([name], null)));

    [Theory]
    [InlineData("MS", Material.Silt)]
    [InlineData("Ms", Material.Rock)]
    [InlineData("(S-F)", Material.Sand)]
    [InlineData("SF_MO", Material.Organic)]
    [InlineData("SF", Material.Unknown)]
    [InlineData("FI", Material.Unknown)]
    public void A_symbol_is_read_by_case_when_the_name_says_nothing(string symbol, Material expected) =>
        Assert.Equal(expected, SoilNames.Classify(["不明"], symbol));

    [Theory]
    [InlineData("Firm sandy CLAY with pockets of SAND. Gravel is of sandstone.", Material.Clay)]
    [InlineData("Dense clayey fine to coarse SAND and GRAVEL", Material.Sand)]
    [InlineData("Interbedded SAND and sandy SILT", Material.Silt)]
    [InlineData("Stiff boulder CLAY", Material.Clay)]
    [InlineData("Clay-bound sandstone GRAVEL", Material.Gravel)]
    [InlineData("Very soft peaty CLAY", Material.Organic)]
    [InlineData("Soft slightly organic SILT", Material.Silt)]
    [InlineData("Spongy fibrous PEAT with some clay", Material.Peat)]
    [InlineData("Weak brick red SANDSTONE, weathered, recovered as sand", Material.Rock)]
    [InlineData("MADE GROUND: Soft gravelly clay with brick (driller: sand)", Material.Clay)]
    [InlineData("MADE GROUND: Crushed limestone", Material.Gravel)]
    [InlineData("Sandy TOPSOIL with cobbles. Gravel is of flint and sandstone.", Material.Unknown)]
    [InlineData("Dense gravel, little silt", Material.Gravel)]
    [InlineData("THANET SAND FORMATION. Soft grey CLAY, non-organic", Material.Clay)]
    [InlineData("GLACIAL TILL: Dense sandy GRAVEL", Material.Gravel)]
    [InlineData("Strong LIMESTONE, fractures with clay fill", Material.Rock)]
    [InlineData("Weathered MUDSTONE recovered as soft clay", Material.Clay)]
    [InlineData("MADE GROUND: Domestic refuse of plastic, wood and brick", Material.Unknown)]
    [InlineData("Structureless CHALK", Material.Unknown)]
    public void English_descriptions_go_by_their_principal_soil_in_any_case(string text, Material material)
    {
        string[] spellings = [text, text.ToUpperInvariant(), text.ToLowerInvariant()];
        Assert.All(spellings, each => Assert.Equal(material, SoilNames.Classify([each], null)));
    }
}
