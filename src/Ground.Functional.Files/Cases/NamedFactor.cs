namespace Ground.Functional.Files;

/// <summary>One number of a record of factors, as a case file has it. The reader, the writer and the schema follow from these.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Range">The values that it may take.</param>
/// <param name="Description">What an editor shows for the key.</param>
/// <param name="Get">Reads it from the record.</param>
/// <param name="Set">Gives a copy of the record that has it.</param>
internal sealed record NamedFactor<T>(string Key, ValidRange Range, string Description, Func<T, double> Get, Func<T, double, T> Set);

/// <summary>One of Eurocode 7's sets of factors, as a case file has it.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Factors">The factors that it has a use for.</param>
/// <param name="Get">Reads it from the code.</param>
/// <param name="Set">Gives a copy of the code that has it.</param>
internal sealed record NamedFactorSet(
    string Key, NamedFactor<PartialFactors>[] Factors, Func<Eurocode7, PartialFactors> Get, Func<Eurocode7, PartialFactors, Eurocode7> Set);
