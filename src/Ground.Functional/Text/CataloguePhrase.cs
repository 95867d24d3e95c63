using System.Globalization;

namespace Ground.Functional;

/// <summary>An entry of the catalogues, with the values that fill it. Only the generated <c>Phrases</c> makes one.</summary>
/// <param name="number">Its place in every catalogue.</param>
/// <param name="values">Each is a number, another phrase, or text that is not translated.</param>
internal sealed class CataloguePhrase(int number, (string Name, object Value)[] values) : Phrase
{
    public IEnumerable<(string Name, double Value)> Numbers =>
        values.Where(each => each.Value is double).Select(each => (each.Name, (double)each.Value));

    protected override IEnumerable<Phrase> Children => values.Select(each => each.Value).OfType<Phrase>();

    public override string In(Catalogue catalogue)
    {
        var arguments = Array.ConvertAll(values, each => each.Value is Phrase inner ? inner.In(catalogue) : each.Value);
        return string.Format(CultureInfo.InvariantCulture, catalogue.Template(number), arguments);
    }
}
