using System.Globalization;
using System.Reflection;

namespace Refine.Analyzer.Semantics;

/// <summary>Runs the library's pure members on plain values, for the interpreter.</summary>
internal static class NativeCalls
{
    private const int LargestCount = 100_000;

    private static readonly Type[] Trusted = [typeof(string), typeof(char), typeof(Math), typeof(int), typeof(long), typeof(uint), typeof(ulong), typeof(short), typeof(byte), typeof(double), typeof(decimal), typeof(BitConverter), typeof(BigInteger), typeof(Convert)];

    /// <summary>Null if the member is not one that can be run.</summary>
    public static Func<IReadOnlyList<Term>, INativeHeap, Term?>? Of(IMethodSymbol method)
    {
        if (Array.Find(Trusted, type => type.FullName == method.ContainingType.FullName()) is not { } owner || method.IsGenericMethod || method.Name is "GetHashCode" or "Intern" || method.ReturnsVoid
            || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None || ClrType(parameter.Type) is null) || ClrType(method.TypeOf()!) is null)
        {
            return null;
        }
        return (arguments, heap) =>
        {
            Type[] types = [.. method.Parameters.Select(parameter => ClrType(parameter.Type)!)];
            MethodBase? target = method.MethodKind == MethodKind.Constructor ? owner.GetConstructor(types) : owner.GetMethod(method.Name, types);
            int first = method.IsStatic || method.MethodKind == MethodKind.Constructor ? 0 : 1;
            try
            {
                object?[] values = [.. arguments.Select((argument, i) => ToClr(argument, i < first ? owner : types[i - first], heap))];
                if (target is null || (owner == typeof(string) && method.Name is ".ctor" or "PadLeft" or "PadRight" && values.Any(value => value is > LargestCount)) || (owner == typeof(BigInteger) && method.Name == "Pow" && values[1] is > 1000)) return null;
                return FromClr(target is ConstructorInfo constructor ? constructor.Invoke(values) : target.Invoke(first == 1 ? values[0] : null, [.. values.Skip(first)]), heap);
            }
            catch (Exception failure) when (failure is TargetInvocationException or TargetException or InvalidCastException or OverflowException)
            {
                return null;
            }
        };
    }

    private static Type? ClrType(ITypeSymbol type) => type is IArrayTypeSymbol { Rank: 1 } array ? ClrType(array.ElementType)?.MakeArrayType()
        : type.IsBig() ? typeof(BigInteger)
        : (type.IsNumeric() || type.IsBool() || type.IsString()) && type.IsLibrary() && !type.Name.EndsWith("128", StringComparison.Ordinal) && type.SpecialType is not (SpecialType.System_IntPtr or SpecialType.System_UIntPtr) ? Type.GetType(type.FullName()) : null;

    private static object? ToClr(Term value, Type type, INativeHeap heap)
    {
        if (!type.IsValueType && value.Number is { IsZero: true }) return null;
        if (type.IsArray)
        {
            var elements = heap.Read(value) ?? throw new InvalidCastException();
            var array = Array.CreateInstance(type.GetElementType()!, elements.Count);
            for (int i = 0; i < elements.Count; i++) array.SetValue(ToClr(elements[i], type.GetElementType()!, heap), i);
            return array;
        }
        return (type == typeof(bool) ? AsBool(value) : value) switch
        {
            { Op: Op.True or Op.False } truth => truth.IsTrue,
            { Number: { } number } => type == typeof(BigInteger) ? number : type.IsEnum ? Enum.ToObject(type, (long)number) : type == typeof(char) ? (char)(int)number : Convert.ChangeType((decimal)number, type, CultureInfo.InvariantCulture),
            { Op: Op.Literal } literal => Convert.ChangeType(literal.Tag, type, CultureInfo.InvariantCulture),
            _ => throw new InvalidCastException(),
        };
    }

    private static Term? FromClr(object? value, INativeHeap heap) => value switch
    {
        Array array => array.Length > LargestCount ? null : heap.NewArray([.. array.Cast<object?>().Select(element => FromClr(element, heap)!)]),
        BigInteger number => number,
        Enum member => Number(Convert.ToInt64(member, CultureInfo.InvariantCulture)),
        _ => Types.Constant(value),
    };
}
