using Ground.Functional.Pages;

// Rebuilds the computed parts of the manual.
var parts = new Dictionary<string, Action>
{
    ["figures"] = () => HiraiKameiFigures.All().Concat(ErrorMaps.All()).Concat(IshiharaFigures.All()).Concat(SlipFigures.All()).Append(("westergaard", TutorialFigures.Westergaard())).ToList().ForEach(each => Manual.Figure(each.Item1, each.Item2.ToSvg(withTitle: true))),
    ["shaft"] = ShaftStudy.Write,
    ["raft"] = RaftStudy.Write,
    ["validation"] = Validation.Write,
    ["performance"] = Performance.Write,
};
if (args.Length == 0 || !args.All(parts.ContainsKey) || !File.Exists("docs/docfx.json"))
{
    Console.Error.WriteLine($"From the repository's root: dotnet run -c Release --project docs/Pages -- {string.Join('|', parts.Keys)}");
    return 2;
}

Array.ForEach(args, part => parts[part]());
return 0;
