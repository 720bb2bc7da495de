using System.Globalization;
using System.Text;

namespace Refine.Core.Logic;

/// <summary>Writes terms in the notation of C#: exactly for logs, or in the user's names for messages.</summary>
public sealed class TermPrinter
{
    private const int Loosest = 0, Disjunct = 1, Conjunct = 2, Compared = 3, Added = 4, Multiplied = 5, Tightest = 6;
    private const int LongestText = 4000;

    private readonly StringBuilder _text = new();
    private readonly bool _forUser;

    private TermPrinter(bool forUser) => _forUser = forUser;

    public static string Print(Term term, bool forUser = false)
    {
        var printer = new TermPrinter(forUser);
        printer.Write(term, Loosest);
        return printer._text.ToString();
    }

    public static string Quote(string text) => "\"" + string.Concat(text.Select(c => c == '"' ? "\\\"" : Escape(c))) + "\"";

    public static string Escape(char c) => c switch
    {
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        '\0' => @"\0",
        >= ' ' and <= '~' => c.ToString(),
        _ => FormattableString.Invariant($"\\u{(int)c:X4}"),
    };

    private void Write(Term term, int context)
    {
        if (_text.Length > LongestText)
        {
            if (_text[_text.Length - 1] != '…') _text.Append('…');
            return;
        }
        int level = term.Op switch
        {
            Op.Ite => Loosest,
            Op.Or => Disjunct,
            Op.And => Conjunct,
            Op.Eq or Op.NonPositive or Op.IsType or Op.BitAnd => Compared,
            Op.Not when term[0].Op == Op.Eq => Compared,
            Op.Sum => Added,
            Op.Scale or Op.Product or Op.Quotient or Op.Remainder or Op.FloorDivide or Op.Modulo => Multiplied,
            _ => Tightest,
        };
        if (_forUser && term.Op == Op.Wrap) Write(term[0], context);
        else if (level < context) Enclose("(", [term], ")");
        else WriteBare(term, level);
    }

    private void WriteBare(Term term, int level)
    {
        switch (term.Op)
        {
            case Op.True or Op.False: _text.Append(term.IsTrue ? "true" : "false"); break;
            case Op.Number: _text.Append(term.Number!.Value.ToString(CultureInfo.InvariantCulture)); break;
            case Op.Literal: _text.Append(term.Tag is string text ? Quote(text) : Convert.ToString(term.Tag, CultureInfo.InvariantCulture)); break;
            case Op.Not when term[0].Op == Op.Eq: WriteEquation(term[0], " != "); break;
            case Op.Not: _text.Append('!'); Write(term[0], Tightest); break;
            case Op.Eq: WriteEquation(term, " == "); break;
            case Op.And: Join(term.Arguments, " && ", level); break;
            case Op.Or: Join(term.Arguments, " || ", level); break;
            case Op.Ite: Join([term[0], term[1]], " ? ", Disjunct); _text.Append(" : "); Write(term[2], Loosest); break;
            case Op.NonPositive: WriteComparison(LinearSum.Of(term[0])); break;
            case Op.Sum: WriteSum(LinearSum.Of(term)); break;
            case Op.Scale or Op.Product: Join(term.Arguments, " * ", Tightest); break;
            case Op.Quotient or Op.FloorDivide: Join(term.Arguments, _forUser || term.Op == Op.Quotient ? " / " : " div ", Tightest); break;
            case Op.Remainder or Op.Modulo: Join(term.Arguments, _forUser || term.Op == Op.Remainder ? " % " : " mod ", Tightest); break;
            case Op.BitAnd: Join(term.Arguments, " & ", Tightest); break;
            case Op.IsType: Write(term[0], Tightest); _text.Append(" is ").Append(term.Tag); break;
            case Op.Select when _forUser: WriteRead(term, (Region)term.Tag!); break;
            case Op.Apply: WriteApplication(term, _forUser ? term.Symbol!.Display ?? term.Symbol.Name : term.Symbol!.Name); break;
            default: Enclose($"{(term.Tag as FloatOperation)?.Op.ToString() ?? term.Op.ToString()}{(term.Tag is Region or WriteSet ? $"<{term.Tag}>" : "")}(", term.Arguments, ")"); break;
        }
    }

    private void WriteEquation(Term equation, string sign) =>
        Join(equation[0].Op == Op.Number || equation[1].Symbol?.Display == "v" ? [equation[1], equation[0]] : equation.Arguments, sign, Added);

    private void WriteApplication(Term term, string name)
    {
        if (term.Arguments.Count == 0)
        {
            _text.Append(name);
        }
        else if (term.Arguments.Count == 1 && term.Is(SymbolKind.Function) && (_forUser || term.Symbol!.Equals(Builtins.Length)))
        {
            Write(term[0], Tightest);
            _text.Append('.').Append(name);
        }
        else
        {
            Enclose(name + "(", [.. term.Arguments.Where(argument => !_forUser || argument.Sort != Sort.Heap)], ")");
        }
    }

    private void WriteRead(Term read, Region region)
    {
        bool isOwn = read[1].Symbol?.Display == "this" || read[1].Equals(Builtins.Statics) || read[1].Symbol?.Display == region.Display;
        if (region.Kind is RegionKind.Element or RegionKind.Pointer || !isOwn) Write(read[1], Tightest);
        if (region.Kind == RegionKind.Element) Enclose("[", [read[2]], "]");
        else if (region.Kind != RegionKind.Pointer) _text.Append(isOwn ? "" : ".").Append(region.Display ?? region.Name);
    }

    private void WriteComparison(LinearSum difference)
    {
        var left = Terms.Add(difference.Parts.Where(part => part.Factor.Sign > 0).Select(part => part.Factor * part.Term));
        var right = Terms.Add(difference.Parts.Where(part => part.Factor.Sign < 0).Select(part => -part.Factor * part.Term));
        bool strict = difference.Constant.IsOne;
        var constant = strict ? BigInteger.Zero : difference.Constant;
        if (left.Op == Op.Number || right.Symbol?.Display == "v") Join([right, left + constant], strict ? " > " : " >= ", Added);
        else Join([left, right - constant], strict ? " < " : " <= ", Added);
    }

    private void WriteSum(LinearSum sum)
    {
        var parts = sum.Parts.Select(part => (Term: BigInteger.Abs(part.Factor) * part.Term, part.Factor.Sign)).ToList();
        if (!sum.Constant.IsZero) parts.Add((BigInteger.Abs(sum.Constant), sum.Constant.Sign));
        bool first = true;
        foreach (var (part, sign) in parts.OrderByDescending(part => part.Sign))
        {
            _text.Append(first ? sign < 0 ? "-" : "" : sign < 0 ? " - " : " + ");
            Write(part, Multiplied);
            first = false;
        }
    }

    private void Enclose(string open, IReadOnlyList<Term> terms, string close)
    {
        _text.Append(open);
        Join(terms, ", ", Loosest);
        _text.Append(close);
    }

    private void Join(IReadOnlyList<Term> terms, string separator, int context)
    {
        for (int i = 0; i < terms.Count && _text.Length <= LongestText; i++)
        {
            if (i > 0) _text.Append(separator);
            Write(terms[i], context);
        }
    }
}
