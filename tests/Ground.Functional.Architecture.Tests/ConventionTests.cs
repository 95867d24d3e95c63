using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ground.Functional.Architecture.Tests;

/// <summary>The rules of the source that no analyzer checks.</summary>
public class ConventionTests
{
    private static readonly HashSet<string> OurEnums = [.. SourceCode.All<EnumDeclarationSyntax>().Select(each => each.Identifier.Text)];

    [Fact]
    public void A_switch_over_one_of_our_enums_has_no_default()
    {
        var withDefault = SourceCode.All<SwitchExpressionSyntax>()
            .Where(each => each.Arms.Any(arm => NamesMemberOfOurEnum(arm.Pattern)))
            .Where(each => each.Arms.Any(arm => arm is { Pattern: DiscardPatternSyntax or VarPatternSyntax, WhenClause: null }));
        SourceCode.AssertNone(withDefault.Select(SourceCode.PlaceOf));
    }

    /// <summary>The compiler checks that a switch expression is exhaustive, but not that a statement is.</summary>
    [Fact]
    public void A_switch_over_one_of_our_enums_is_an_expression()
    {
        var labels = SourceCode.All<SwitchLabelSyntax>().Where(label => label.ChildNodes().Any(NamesMemberOfOurEnum));
        SourceCode.AssertNone(labels.Select(SourceCode.PlaceOf));
    }

    [Fact]
    public void A_name_belongs_to_one_type()
    {
        var homonyms = SourceCode.All<BaseTypeDeclarationSyntax>()
            .GroupBy(type => type.Identifier.Text)
            .Where(types => types.DistinctBy(Identity).Count() > 1)
            .Select(types => $"{types.Key}: {string.Join(", ", types.Select(SourceCode.PlaceOf))}");
        SourceCode.AssertNone(homonyms);
    }

    [Fact]
    public void No_conditional_expression_holds_another()
    {
        var nested = SourceCode.All<ConditionalExpressionSyntax>()
            .Where(each => each.Ancestors().OfType<ConditionalExpressionSyntax>().Any());
        SourceCode.AssertNone(nested.Select(SourceCode.PlaceOf));
    }

    [Fact]
    public void Every_phrase_of_the_catalogue_is_used()
    {
        var used = SourceCode.All<MemberAccessExpressionSyntax>().Select(access => access.ToString()).ToHashSet();
        SourceCode.AssertNone(PhrasesInCatalogue().Where(phrase => !used.Contains(phrase)));
    }

    private static IEnumerable<string> PhrasesInCatalogue()
    {
        var section = "";
        foreach (var line in File.ReadLines(Path.Combine(SourceCode.Folder, "Ground.Functional", "Text", "en.catalogue")))
        {
            if (line.StartsWith('['))
            {
                section = line.Trim('[', ']');
            }
            else if (line != "" && char.IsUpper(line[0]))
            {
                yield return $"Phrases.{section}.{line.Split('(', ' ')[0]}";
            }
        }
    }

    /// <summary>Whether a pattern is <c>Kind.Member</c>, or has one as an alternative or in a tuple.</summary>
    private static bool NamesMemberOfOurEnum(SyntaxNode pattern) => pattern switch
    {
        MemberAccessExpressionSyntax member => OurEnums.Contains(member.Expression.ToString()),
        QualifiedNameSyntax member => OurEnums.Contains(member.Left.ToString()),
        PropertyPatternClauseSyntax or WhenClauseSyntax => false,
        _ => pattern.ChildNodes().Any(NamesMemberOfOurEnum),
    };

    /// <summary>The parts of a partial type are one type, and so are a generic type and the plain one beside it that builds it.</summary>
    private static string Identity(BaseTypeDeclarationSyntax type)
    {
        var path = type.SyntaxTree.FilePath;
        return type.Modifiers.Any(SyntaxKind.PartialKeyword) ? path.Split('/')[0] : path;
    }
}
