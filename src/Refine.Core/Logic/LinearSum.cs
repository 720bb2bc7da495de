namespace Refine.Core.Logic;

/// <summary>A number plus multiples of other terms, kept in one order so that equal sums are equal terms.</summary>
public sealed class LinearSum
{
    private readonly List<(Term Term, BigInteger Factor)> _parts = [];

    public BigInteger Constant { get; private set; }

    public IReadOnlyList<(Term Term, BigInteger Factor)> Parts => _parts;

    public static LinearSum Of(Term term) => new LinearSum().Add(term, BigInteger.One);

    [MethodImpl(Hot.Path)]
    public LinearSum Add(Term term, BigInteger factor)
    {
        if (factor.IsZero) return this;
        switch (term.Op)
        {
            case Op.Number:
                Constant += factor.IsOne ? term.Number!.Value : factor * term.Number!.Value;
                break;
            case Op.Scale:
                Add(term[1], factor * term[0].Number!.Value);
                break;
            case Op.Sum:
                foreach (var part in term.Parts) Add(part, factor);
                break;
            default:
                Insert(term, factor);
                break;
        }
        return this;
    }

    [MethodImpl(Hot.Path)]
    public LinearSum Add(LinearSum other, BigInteger factor)
    {
        foreach (var part in other._parts) Insert(part.Term, factor * part.Factor);
        return Plus(factor * other.Constant);
    }

    public LinearSum Plus(BigInteger number)
    {
        Constant += number;
        return this;
    }

    [MethodImpl(Hot.Path)]
    public BigInteger FactorOf(Term term)
    {
        foreach (var part in _parts)
            if (part.Term.Equals(term)) return part.Factor;
        return BigInteger.Zero;
    }

    /// <summary>The part that came to be last, and of those the largest.</summary>
    [MethodImpl(Hot.Path)]
    internal (Term Term, BigInteger Factor) Youngest()
    {
        (Term Term, BigInteger Factor) youngest = (Terms.Number(0), BigInteger.Zero);
        foreach (var part in _parts)
            if (youngest.Factor.IsZero || part.Term.Stamp > youngest.Term.Stamp || (part.Term.Stamp == youngest.Term.Stamp && part.Term.Size > youngest.Term.Size)) youngest = part;
        return youngest;
    }

    /// <summary>Null if the bounds of the parts do not decide it.</summary>
    [MethodImpl(Hot.Path)]
    public bool? IsEvidentlyNonPositive()
    {
        BigInteger min = Constant, max = Constant;
        foreach (var (term, factor) in _parts)
        {
            if (Terms.BoundsOf(term) is not { } bounds) return null;
            (min, max) = factor.Sign > 0 ? (min + (factor * bounds.Min), max + (factor * bounds.Max)) : (min + (factor * bounds.Max), max + (factor * bounds.Min));
        }
        return max.Sign <= 0 ? true : min.Sign > 0 ? false : null;
    }

    [MethodImpl(Hot.Path)]
    public Term ToTerm()
    {
        var terms = new Term[_parts.Count + (Constant.IsZero && _parts.Count > 0 ? 0 : 1)];
        for (int i = 0; i < _parts.Count; i++)
            terms[i] = _parts[i].Factor.IsOne ? _parts[i].Term : Term.Make(Op.Scale, Sort.Int, null, _parts[i].Factor, _parts[i].Term);
        if (terms.Length > _parts.Count) terms[_parts.Count] = Constant;
        return terms.Length == 1 ? terms[0] : Term.Make(Op.Sum, Sort.Int, null, terms);
    }

    [MethodImpl(Hot.Path)]
    private void Insert(Term term, BigInteger factor)
    {
        int at = _parts.Count;
        while (at > 0 && _parts[at - 1].Term.Id.CompareTo(term.Id) >= 0) at--;
        if (at == _parts.Count || !_parts[at].Term.Equals(term)) _parts.Insert(at, (term, factor));
        else if (_parts[at].Factor + factor is { IsZero: false } total) _parts[at] = (term, total);
        else _parts.RemoveAt(at);
    }
}
