using System.Numerics;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Inputs;

/// <summary>An arbitrary pure function: its arguments seed the generator that makes its result.</summary>
internal sealed class Delegates(int seed, BigInteger[] constants)
{
    public static Delegate Make(Type type, int seed, BigInteger[] constants)
    {
        var invoke = type.GetMethod("Invoke")!;
        Type[] parameters = [.. invoke.GetParameters().Select(parameter => parameter.ParameterType)];
        (string name, Type[] typeArguments) = type.Name switch
        {
            "Comparison`1" => (nameof(Compare), type.GetGenericArguments()),
            "Action`1" => (nameof(Ignore), parameters),
            _ => (parameters.Length switch { 0 => nameof(Nullary), 1 => nameof(Unary), _ => nameof(Binary) }, [.. parameters, invoke.ReturnType]),
        };
        return typeof(Delegates).GetMethod(name)!.MakeGenericMethod(typeArguments).CreateDelegate(type, new Delegates(seed, constants));
    }

    public void Ignore<T>(T value)
    {
    }

    public int Compare<T>(T x, T y) => Unary<T, int>(x).CompareTo(Unary<T, int>(y));

    public TResult Nullary<TResult>() => Unary<int, TResult>(0);

    public TResult Binary<T1, T2, TResult>(T1 first, T2 second) => Unary<(T1, T2), TResult>((first, second));

    // String hash codes differ between runs, so the text is folded here.
    public TResult Unary<T, TResult>(T value) =>
        new Generator(Values.Show(value).Aggregate(seed, (hash, letter) => hash * 31 + letter), constants).Make<TResult>();
}
