namespace Ground.Functional.Files;

/// <summary>Borehole logs: the boring exchange XML of Japan's Ministry of Land, Infrastructure, Transport and Tourism, versions 1.10 to 5.00.</summary>
public static class BoreholeFile
{
    /// <summary>Reads every hole of the log at a path.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ValueList<Borehole> Read(string path) => Read(InputFile.Open(path));

    /// <summary>Reads every hole of a log. What is odd but can be read is in <see cref="Borehole.Warnings"/>.</summary>
    /// <exception cref="InputException">Holds every problem, each with its line, field and remedy.</exception>
    public static ValueList<Borehole> Read(InputFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        var problems = new Problems(file.Name);
        if (!file.IsBoreholeLog)
        {
            throw problems.Fatal(1, "", "This is not a borehole log.", "Give a boring exchange XML file (ボーリング交換用データ).");
        }

        var hole = new BoringXml(BoringDocument.Parse(file.Text, problems)).Read(Path.GetFileNameWithoutExtension(file.Name));
        problems.ThrowIfAny();
        return [hole];
    }
}
