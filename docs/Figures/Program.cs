using Ground.Functional.Figures;

// Draws the figures of the theory pages into the folder that is given.
if (args is not [var folder])
{
    Console.Error.WriteLine("Usage: dotnet run --project docs/Figures -- docs/theory/figures");
    return 2;
}

Directory.CreateDirectory(folder);
foreach (var (name, chart) in HiraiKameiFigures.All().Concat(ErrorMaps.All()).Concat(IshiharaFigures.All()).Concat(SlipFigures.All()))
{
    File.WriteAllText(Path.Combine(folder, name + ".svg"), chart.ToSvg());
}

return 0;
