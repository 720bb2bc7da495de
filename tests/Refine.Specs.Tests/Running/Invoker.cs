using System.Linq.Expressions;
using System.Reflection;
using Refine.Specs.Tests.Predicates;

namespace Refine.Specs.Tests.Running;

/// <summary>Calls a library member on boxed arguments. Reflection cannot pass spans, so the call is compiled.</summary>
internal static class Invoker
{
    /// <summary>The function stores <c>ref</c> and <c>out</c> values back into its array.</summary>
    public static Func<object?[], object?> Compile(MemberInfo member, ParameterInfo[] parameters)
    {
        ParameterExpression boxed = Expression.Parameter(typeof(object?[]));
        ParameterExpression result = Expression.Variable(typeof(object));
        ParameterExpression[] locals = [.. parameters.Select(p => Expression.Variable(p.ParameterType.IsByRef ? p.ParameterType.GetElementType()! : p.ParameterType))];
        Expression Slot(int index) => Expression.ArrayAccess(boxed, Expression.Constant(index));

        Expression[] steps =
        [
            .. locals.Select((local, i) => Expression.Assign(local, Unbox(Slot(i), local.Type))),
            Expression.Assign(result, Box(Call(member, locals), boxed)),
            .. parameters.Where(p => p.ParameterType.IsByRef).Select(p => Expression.Assign(Slot(p.Position), Box(locals[p.Position], boxed))),
            result,
        ];
        return Expression.Lambda<Func<object?[], object?>>(Expression.Block([.. locals, result], steps), boxed).Compile();
    }

    private static Expression Call(MemberInfo member, Expression[] arguments) => member switch
    {
        ConstructorInfo constructor => Expression.New(constructor, arguments),
        MethodInfo { IsStatic: true } method => Expression.Call(method, arguments),
        MethodInfo method => Expression.Call(arguments[0], method, arguments[1..]),
        _ => Expression.Field(null, (FieldInfo)member),
    };

    private static Expression Unbox(Expression value, Type type)
    {
        if (!type.IsByRefLike) return Expression.Convert(value, type);

        Type[] element = type.GetGenericArguments();
        Expression memory = Expression.Convert(value, typeof(Memory<>).MakeGenericType(element));
        return Expression.Convert(Expression.Call(typeof(Views), nameof(Views.Open), element, memory), type);
    }

    private static Expression Box(Expression value, Expression arguments)
    {
        if (value.Type == typeof(void)) return Expression.Block(value, Expression.Constant(null));
        if (value.Type.IsByRefLike)
        {
            Type[] element = value.Type.GetGenericArguments();
            Expression span = Expression.Convert(value, typeof(ReadOnlySpan<>).MakeGenericType(element));
            value = Expression.Call(typeof(Views), nameof(Views.Capture), element, span, arguments);
        }
        return Expression.Convert(value, typeof(object));
    }
}
