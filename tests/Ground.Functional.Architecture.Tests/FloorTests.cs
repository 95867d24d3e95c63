using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ground.Functional.Architecture.Tests;

/// <summary>A folder of the core uses only the folders on floors below its own. The floors are the table in docs/architecture.md.</summary>
public class FloorTests
{
    private const string Core = "Ground.Functional/";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using UnitsNet;
        global using static System.FormattableString;
        """;

    private static readonly Dictionary<string, int> Floors = ReadFloors();

    private static readonly SyntaxTree[] CoreTrees = Array.FindAll(SourceCode.Trees, IsInCore);

    [Fact]
    public void Every_folder_of_the_core_has_a_floor() => Assert.Equal(Floors.Keys.Order(), CoreTrees.Select(FolderOf).Distinct().Order());

    [Fact]
    public void A_folder_uses_only_those_below_it() => SourceCode.AssertNone(UpwardUses(CoreTrees));

    [Fact]
    public void A_use_of_a_higher_floor_is_found()
    {
        var low = CSharpSyntaxTree.ParseText("class Low { object Make() => new High(); }", SourceCode.Options, Core + "Soils/Low.cs");
        var high = CSharpSyntaxTree.ParseText("class High { Low low; }", SourceCode.Options, Core + "Analysis/High.cs");
        Assert.Equal(["Ground.Functional/Soils/Low.cs:1 uses High in Analysis"], UpwardUses([low, high]).Distinct());
    }

    private static IEnumerable<string> UpwardUses(SyntaxTree[] trees)
    {
        var compilation = Compile(trees);
        foreach (var tree in trees)
        {
            var model = compilation.GetSemanticModel(tree);
            var folder = FolderOf(tree);
            var uses = tree.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);
            foreach (var use in uses)
            {
                var found = model.GetSymbolInfo(use);
                var symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
                if (HomeOf(symbol) is { } home && home != folder && Floors[home] >= Floors[folder])
                {
                    var type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
                    yield return $"{SourceCode.PlaceOf(use)} uses {type.Name} in {home}";
                }
            }
        }
    }

    /// <summary>The folder that declares a symbol; for a partial type, the lowest. Null if the core's source does not declare it.</summary>
    private static string HomeOf(ISymbol symbol)
    {
        if (symbol is null or INamespaceSymbol)
        {
            return null;
        }

        return symbol.OriginalDefinition.Locations
            .Where(location => location.IsInSource && IsInCore(location.SourceTree))
            .Select(location => FolderOf(location.SourceTree))
            .MinBy(folder => Floors[folder]);
    }

    private static CSharpCompilation Compile(SyntaxTree[] trees)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Ground.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var usings = CSharpSyntaxTree.ParseText(ImplicitUsings, SourceCode.Options);
        return CSharpCompilation.Create("Core", [.. trees, usings], libraries, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    /// <summary>Reads rows such as "| 5 | `Footings`, `Loads` | … |".</summary>
    private static Dictionary<string, int> ReadFloors()
    {
        Dictionary<string, int> floors = [];
        foreach (var line in File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md")))
        {
            if (line.Split('|') is ["", var number, var folders, ..] && int.TryParse(number, out var floor))
            {
                foreach (var folder in folders.Split([',', ' ', '`'], StringSplitOptions.RemoveEmptyEntries))
                {
                    floors.Add(folder, floor);
                }
            }
        }

        return floors;
    }

    private static bool IsInCore(SyntaxTree tree) => tree.FilePath.StartsWith(Core, StringComparison.Ordinal);

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/')[1];
}
