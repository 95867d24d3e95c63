using System.Text;

namespace Ground.Functional;

/// <summary>A footing's loads, each with the factor that it has in one combination; zero for one that is absent.</summary>
internal sealed record LoadCombination(ValueList<LoadSource> Loads, ValueList<double> Factors)
{
    public Resultant Forces
    {
        get
        {
            var sum = default(Resultant);
            for (var i = 0; i < Loads.Count; i++)
            {
                sum += Factors[i] * Loads[i].Forces;
            }

            return sum;
        }
    }

    /// <summary>The loads that act, with their factors.</summary>
    public IEnumerable<(LoadSource Load, double Factor)> Acting => Loads.Zip(Factors).Where(term => term.Second != 0);

    /// <summary>Such as "1.35 G + 1.05 Q − 1.5 W"; null for a footing whose one load is given as a pressure.</summary>
    public string? Name
    {
        get
        {
            if (Loads is [{ Name: null }])
            {
                return null;
            }

            var name = new StringBuilder();
            foreach (var (load, factor) in Acting)
            {
                var size = Math.Abs(factor) == 1 ? "" : Invariant($"{Math.Abs(factor):0.####} ");
                name.Append(factor < 0 ? " − " : " + ").Append(size).Append(load.Name);
            }

            return name.Length == 0 ? "0" : name.ToString().TrimStart(' ', '+');
        }
    }

    public LoadCombination Times(double factor) => factor == 1 ? this : this with { Factors = [.. Factors.Select(each => factor * each)] };
}
