using System.Collections;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Refine.Specs.Tests.Predicates;

/// <summary>Reads the properties and calls the methods that a predicate names, by reflection.</summary>
internal static class Members
{
    public static object? Read(object target, string name)
    {
        if (target is Type type)
        {
            return Values.Normalize(type.GetField(name)!.GetValue(null));
        }
        if (target is ITuple tuple) return Values.Normalize(tuple[name == "Remainder" ? 1 : name is "Quotient" or "Index" ? 0 : throw new NotSupportedException(name)]);

        PropertyInfo property = TypesOf(target).Select(owner => owner.GetProperty(name)).FirstOrDefault(found => found is not null)
            ?? throw new MissingMemberException(target.GetType().Name, name);
        return Values.Normalize(property.GetValue(target));
    }

    public static object? Index(object target, object? key)
    {
        if (target is IDictionary) return Call(target, "get_Item", [key]);

        List<object?> elements = Values.Elements(target)!;
        var index = (BigInteger)key!;
        return 0 <= index && index < elements.Count ? elements[(int)index] : throw new UndefinedException();
    }

    public static object? Call(object target, string name, object?[] arguments)
    {
        MethodInfo method = (target is Type type ? [type] : TypesOf(target))
            .SelectMany(owner => owner.GetMethods())
            .FirstOrDefault(candidate => candidate.Name == name && Accepts(candidate.GetParameters(), arguments))
            ?? throw new MissingMethodException(target.ToString(), name);
        object?[] converted = [.. method.GetParameters().Zip(arguments, (parameter, value) => Values.As(parameter.ParameterType, value))];
        try
        {
            return Values.Normalize(method.Invoke(target, converted));
        }
        catch (TargetInvocationException thrown)
        {
            throw new UndefinedException(readsNull: thrown.InnerException is ArgumentNullException);
        }
    }

    private static Type[] TypesOf(object target) => [target.GetType(), .. target.GetType().GetInterfaces()];

    private static bool Accepts(ParameterInfo[] parameters, object?[] arguments) =>
        parameters.Length == arguments.Length && parameters.Zip(arguments).All(pair => Accepts(pair.First.ParameterType, pair.Second));

    private static bool Accepts(Type type, object? value) => value switch
    {
        null => !type.IsValueType,
        BigInteger => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.Char and <= TypeCode.UInt64,
        double => type == typeof(double) || type == typeof(float),
        _ => type.IsInstanceOfType(value),
    };
}
